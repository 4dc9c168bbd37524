import { expectString, isName, ShellError } from '@quahog/lexer';
import { survey } from '../../invocations/survey.js';
import { applyEdits } from '../text-edits.js';
import { mentions } from './mentions.js';

/** Renames a variable wherever it is set or read, in the strings of `eval`, `trap` and `sh -c` too. */
export function renameVariable(source: string, from: string, to: string): string {
  for (const name of [from, to]) {
    expectString(name, 'the name of a variable');
    if (!isName(name)) throw new ShellError('unquotable', `${JSON.stringify(name)} cannot be the name of a variable`);
  }
  const found = survey(source, {});
  const places = mentions(found).filter(({ name }) => name === from);
  return applyEdits(
    found.root,
    places.map((place) => ({ ...place, text: to })),
  );
}
