import { staticValue, walk } from '@quahog/ast';
import { errorAt } from '@quahog/lexer';
import { join } from '@quahog/quote';
import { survey, type Call, type Survey } from '../invocations/survey.js';
import { rangeInRoot, type Located } from '../invocations/text/source.js';
import { removalOf } from './arguments.js';
import { callsOf, startsWith, wordsOf, write, type Words } from './calls.js';
import type { TextEdit } from './text-edits.js';

/** Renames a command wherever it runs, behind wrappers too. Either side may be several words. */
export function renameCommand(source: string, from: Words, to: Words): string {
  const [old, written] = [wordsOf(from, 'the old command'), wordsOf(to, 'the new command')];
  const text = join(written);
  const found = survey(source, {});
  const definitions = old.length === 1 ? definitionsOf(found, old[0]) : [];

  const [definition] = definitions;
  if (definition && (written.length > 1 || text !== written[0])) {
    const { start, end } = rangeInRoot(definition);
    throw errorAt('unquotable', `${text} cannot be the name of a function`, source, start, end);
  }
  const renamed = ({ source: within, start, end }: Located): TextEdit => ({ source: within, start, end, text });
  const calls = callsOf(found, old);
  const edits = calls.flatMap(({ name, args }) => [renamed(name), ...args.slice(0, old.length - 1).map(removalOf)]);
  const isDone = (call: Call) => startsWith(call, written);
  return write(found, [...edits, ...definitions.map(renamed)], { calls, words: written, isDone });
}

/** A function's calls would be left with nothing to call if it kept its name. */
function definitionsOf({ scripts }: Survey, name: string | undefined): Located[] {
  const places: Located[] = [];
  for (const { source, tree } of scripts) {
    walk(tree, {
      FunctionDefinition({ name: word }) {
        if (staticValue(word) === name) places.push({ source, start: word.start, end: word.end });
      },
    });
  }
  return places;
}
