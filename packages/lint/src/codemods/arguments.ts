import { expectString } from '@quahog/lexer';
import { survey, type Call } from '../invocations/survey.js';
import { isKnown, type Argument } from '../invocations/text/argument.js';
import { argumentsText, callsOf, startsWith, wordsOf, write, type Words } from './calls.js';
import { applyEdits, type TextEdit } from './text-edits.js';

export interface AddArgumentOptions {
  /** `end` (default) is after the last argument, but before a `--`. `start` is right after the command's words. */
  at?: 'start' | 'end';
}

export interface RemoveArgumentOptions {
  /** The argument is an option with a value: `--name value` and `--name=value` are removed whole. */
  withValue?: boolean;
}

/** Adds an argument, or several, to each call of `command` that does not have them yet. */
export function addArgument(source: string, command: Words, argument: Words, options: AddArgumentOptions = {}): string {
  const [leading, written] = [wordsOf(command, 'the command'), wordsOf(argument, 'the argument')];
  const { at = 'end' } = options;
  if (at !== 'start' && at !== 'end') throw new TypeError('at must be start or end');
  const text = ` ${argumentsText(written)}`;

  const argumentsOf = (call: Call) => ownArguments(call, leading, written.includes('--'));
  const hasWords = (call: Call) =>
    argumentsOf(call).some((_, start, own) => written.every((word, index) => own[start + index]?.value === word));

  const found = survey(source, {});
  const calls = callsOf(found, leading);
  const edits = calls.flatMap((call) => {
    if (hasWords(call)) return [];
    const start = call.args[leading.length - 2] ?? call.name;
    const { source: within, end } = (at === 'end' ? argumentsOf(call).at(-1) : undefined) ?? start;
    // A redirect that touches the last word would take a number for its descriptor.
    const blank = /[<>]/.test(within.value.charAt(end)) ? ' ' : '';
    return [{ source: within, start: end, end, text: owedEscape(within.value, end) + text + blank }];
  });
  return write(found, edits, { calls, words: written, isDone: (call) => startsWith(call, leading) && hasWords(call) });
}

/** A backslash at the very end of the source is text only as long as nothing follows it. */
function owedEscape(text: string, end: number): string {
  let backslashes = 0;
  while (end === text.length && text[end - 1 - backslashes] === '\\') backslashes++;
  return backslashes % 2 === 1 ? '\\' : '';
}

/** Removes every argument that equals or matches `argument` from each call of `command`. */
export function removeArgument(
  source: string,
  command: Words,
  argument: string | RegExp,
  { withValue = false }: RemoveArgumentOptions = {},
): string {
  const leading = wordsOf(command, 'the command');
  if (!(argument instanceof RegExp)) expectString(argument, 'the argument');
  // Unlike `test`, `search` ignores the `lastIndex` of a global pattern.
  const matches = (text: string) => (typeof argument === 'string' ? text === argument : text.search(argument) >= 0);

  const found = survey(source, {});
  const edits: TextEdit[] = [];
  for (const call of callsOf(found, leading)) {
    let isValue = false;
    for (const word of ownArguments(call, leading, argument === '--')) {
      const equals = withValue ? word.value.indexOf('=') : -1;
      const isAttached = equals > 0 && matches(word.value.slice(0, equals));
      const isMatch: boolean = !isValue && isKnown(word) && matches(word.value);
      if (isValue || isMatch || isAttached) edits.push(removalOf(word));
      isValue = withValue && isMatch && equals < 0;
    }
  }
  return applyEdits(found.root, edits);
}

/** The written arguments after the command's words. Those behind `--` are operands or belong to another program. */
function ownArguments({ args }: Call, leading: readonly string[], passesDashes: boolean): readonly Argument[] {
  const own = args.slice(leading.length - 1).filter(({ implied }) => !implied);
  const dashes = passesDashes ? -1 : own.findIndex(({ value }) => value === '--');
  return dashes < 0 ? own : own.slice(0, dashes);
}

/** A word goes with the gap before it, unless that gap must keep a redirect from the word before. */
export function removalOf({ source, start, end }: Argument): TextEdit {
  const { value } = source;
  if (/[<>]/.test(value.charAt(end))) return { source, start, end, text: '' };
  let from = start;
  while (/[ \t]/.test(value.charAt(from - 1)) || value.startsWith('\\\n', from - 2)) {
    from -= value[from - 1] === '\n' ? 2 : 1;
  }
  return { source, start: from, end, text: '' };
}
