import { staticValue, walk } from '@quahog/ast';
import { errorAt, type SourceLimits } from '@quahog/lexer';
import { join } from '@quahog/quote';
import { DECLARATIONS, rangeInRoot, type Call, type FoundCalls, type Located } from '@quahog/semantic';
import { callsOf, removalOf, startsWith, wordsOf, write, type Words } from './calls.js';
import { editCalls } from './line-ends.js';
import type { SourceEdit } from './text-edits.js';

/** Renames a command wherever it runs, behind wrappers too. Either side may be several words. */
export function renameCommand(source: string, from: Words, to: Words, options: SourceLimits = {}): string {
  const [old, written] = [wordsOf(from, 'the old command'), wordsOf(to, 'the new command')];
  return editCalls(source, options, (found) => renameIn(found, old, written));
}

function renameIn(found: FoundCalls, old: readonly string[], written: readonly string[]): string {
  const text = join(written);
  const definitions = old.length === 1 ? definitionsOf(found, old[0]) : [];

  const [definition] = definitions;
  if (definition && (written.length > 1 || text !== written[0])) {
    const { start, end } = rangeInRoot(definition);
    throw errorAt('unquotable', `${text} cannot be the name of a function`, found.root.text, start, end);
  }
  const renamed = ({ source: within, start, end }: Located): SourceEdit => ({ source: within, start, end, text });
  const calls = callsOf(found, old);
  const edits = calls.flatMap(({ name, args }) => [renamed(name), ...args.slice(0, old.length - 1).map(removalOf)]);
  const isDone = (call: Call) => startsWith(call, written);
  return write(found, [...edits, ...definitions.map(renamed)], { calls, words: written, isDone });
}

/** Where a function is defined, and then exported or unset. Its calls would have nothing to call if it kept its name. */
function definitionsOf({ scripts, calls }: FoundCalls, name: string | undefined): Located[] {
  const places: Located[] = [];
  for (const { source, tree } of scripts) {
    walk(tree, {
      FunctionDefinition({ name: word }) {
        if (staticValue(word) === name) places.push({ source, start: word.start, end: word.end });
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
