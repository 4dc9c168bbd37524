import { expectString, isName, ShellError, type SourceLimits } from '@quahog/lexer';
import { editCalls } from '../line-ends.js';
import { applyInRoot } from '../text-edits.js';
import { modelsOf, referencesOf } from './references.js';

/** Renames a variable wherever it is set or read, in the strings of `eval`, `trap` and `sh -c` too. */
export function renameVariable(source: string, from: string, to: string, options: SourceLimits = {}): string {
  for (const name of [from, to]) {
    expectString(name, 'the name of a variable');
    if (!isName(name)) throw new ShellError('unquotable', `${JSON.stringify(name)} cannot be the name of a variable`);
  }
  return editCalls(source, options, (found) => {
    const edits = referencesOf(modelsOf(found), found).flatMap((place) =>
      place.name === from ? { ...place, text: to } : [],
    );
    return applyInRoot(found.root, edits);
  });
}
