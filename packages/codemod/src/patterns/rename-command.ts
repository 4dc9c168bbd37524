import { staticValue, walk } from '@quahog/ast';
import type { SourceLimits } from '@quahog/lexer';
import { join } from '@quahog/quote';
import { DECLARATIONS, rangeInRoot, type Call, type FoundCalls, type Located } from '@quahog/semantic';
import { editTargets, wordsOf, type Words } from '../codemods/calls.js';
import { editCalls } from '../codemods/line-ends.js';
import { applyInRoot } from '../codemods/text-edits.js';
import { compileRule } from './rule.js';
import { targetsOf } from './rewrite.js';

/** Renames a command wherever it runs, behind wrappers too. Either side may be several words. */
export function renameCommand(source: string, from: Words, to: Words, options: SourceLimits = {}): string {
  const [old, written] = [wordsOf(from, 'the old command'), wordsOf(to, 'the new command')];
  const text = join(written);
  const rule = {
    ...compileRule({ match: `${join(old)} {{...}}`, replace: `${text} {{...}}` }),
    isRename: true,
  };
  const name = old.length === 1 ? old[0] : undefined;

  let isFunction = false;
  const renamed = editTargets(source, options, (parsed) => {
    const [definition] = definitionsOf(parsed, name);
    isFunction = definition !== undefined;
    if (!definition || (written.length === 1 && text === written[0])) return targetsOf(parsed, [rule]);
    return [{ ...rangeInRoot(definition), plan: () => ({ refusal: `${text} cannot be the name of a function` }) }];
  });
  if (!isFunction) return renamed;
  return editCalls(renamed, { ...options, maxLength: Infinity }, (parsed) => {
    const edits = definitionsOf(parsed, name).map((place) => ({ ...place, text }));
    return applyInRoot(parsed.root, edits);
  });
}

/** Where a function is defined, and then exported or unset. Its calls would have nothing to call if it kept its name. */
function definitionsOf({ scripts, calls }: FoundCalls, name: string | undefined): Located[] {
  const places: Located[] = [];
  for (const { source, tree } of scripts) {
    walk(tree, {
      FunctionDefinition({ name: word }) {
        if (name !== undefined && staticValue(word) === name) places.push({ source, start: word.start, end: word.end });
      },
    });
  }
  const operands = places.length > 0 ? calls.filter(namesFunctions).flatMap(({ args }) => args) : [];
  return [...places, ...operands.filter(({ value }) => value === name)];
}

function namesFunctions({ name, args }: Call): boolean {
  return (
    (DECLARATIONS.has(name.value) || name.value === 'unset') && args.some(({ value }) => /^-[a-eg-z]*f/i.test(value))
  );
}
