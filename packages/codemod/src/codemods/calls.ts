import { wholeText } from '@quahog/excerpts';
import { errorAt, expectString, type SourceLimits } from '@quahog/lexer';
import type { Call, FoundCalls } from '@quahog/semantic';
import { carryOut, type FileCommand, type WrittenCommand } from '../files/index.js';
import { targetEditor, type FindTargets } from '../plans/targets.js';
import { withLineFeeds } from './line-ends.js';

/** A program, or a program with the arguments it must start with: `'git'` or `['git', 'push']`. */
export type Words = string | readonly string[];

export function wordsOf(words: Words, what: string): readonly string[] {
  const list: readonly unknown[] = Array.isArray(words) ? words : [words];
  if (list.length === 0) throw new TypeError(`${what} must not be an empty array`);
  return list.map((word) => {
    expectString(word, what);
    return word;
  });
}

/** The calls that start with these words. */
export function callsOf({ calls }: FoundCalls, [program, ...leading]: readonly string[]): Call[] {
  return calls.filter(
    ({ name, args }) =>
      name.value === program && !name.implied && leading.every((word, index) => args[index]?.value === word),
  );
}

/** `source` with each target edited. Throws `unquotable` at the first that cannot be. */
export function editTargets(source: string, limits: SourceLimits, find: FindTargets): string {
  return withLineFeeds(source, ({ text }, restore) => {
    const { output, skipped } = carryOut(text, asOneCommand, targetEditor(find, limits));
    const [first] = skipped;
    if (first) throw errorAt('unquotable', first.reason, text, first.start, first.end);
    return restore(output);
  });
}

function asOneCommand(source: string): WrittenCommand[] {
  const excerpt = wholeText(source);
  const { locate, write } = excerpt;
  const place = { start: 0, end: source.length, locate };
  const command: FileCommand = { source, shell: 'bash', host: 'shell-script', mayBeForeign: false, ...place };
  return [
    {
      command,
      snippet: { excerpt, shell: { runner: 'bash' } },
      isList: false,
      isAlone: true,
      write,
      meaningOf: (text) => text,
    },
  ];
}
