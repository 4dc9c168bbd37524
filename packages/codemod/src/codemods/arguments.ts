import { expectString, type SourceLimits } from '@quahog/lexer';
import { isKnown, type Call } from '@quahog/semantic';
import { argumentsText, callsOf, removalOf, startsWith, wordsOf, write, type Words } from './calls.js';
import { isEscaped, isRedirectAt } from './gaps.js';
import { editCalls } from './line-ends.js';
import { ownArguments } from './own-arguments.js';
import { applyInRoot, type SourceEdit } from './text-edits.js';

export interface AddArgumentOptions extends SourceLimits {
  /** `end` (default) is after the last argument, but before a `--` or a wrapper's program. `start` is right after the command's words. */
  at?: 'start' | 'end';
}

export interface RemoveArgumentOptions extends SourceLimits {
  /** The argument is an option with a value: `--name value` and `--name=value` are removed whole. */
  withValue?: boolean;
}

/** Adds an argument, or several, to each call of `command` that does not have them yet. */
export function addArgument(source: string, command: Words, argument: Words, options: AddArgumentOptions = {}): string {
  const [leading, written] = [wordsOf(command, 'the command'), wordsOf(argument, 'the argument')];
  const { at = 'end' } = options;
  if (at !== 'start' && at !== 'end') throw new TypeError('at must be start or end');
  const text = ` ${argumentsText(written)}`;

  const argumentsOf = (call: Call) => ownArguments(call, leading.length - 1, written.includes('--'));
  const hasWords = (call: Call) =>
    argumentsOf(call).all.some((_, start, own) => written.every((word, index) => own[start + index]?.value === word));

  const editsFor = (call: Call): SourceEdit[] => {
    if (hasWords(call)) return [];
    const start = call.args[leading.length - 2] ?? call.name;
    const last = argumentsOf(call)[written[0]?.startsWith('-') ? 'options' : 'all'].at(-1);
    const { source: within, end } = (at === 'end' ? last : undefined) ?? start;
    const blank = isRedirectAt(within.text, end) ? ' ' : '';
    return [{ source: within, start: end, end, text: owedEscape(within.text, end) + text + blank }];
  };
  const isDone = (call: Call) => startsWith(call, leading) && hasWords(call);
  return editCalls(source, options, (found) => {
    const calls = callsOf(found, leading);
    return write(found, calls.flatMap(editsFor), { calls, words: written, isDone });
  });
}

/** A backslash at the very end of the source is text only as long as nothing follows it. */
function owedEscape(text: string, end: number): string {
  return end === text.length && isEscaped(text, end) ? '\\' : '';
}

/** Removes every argument that equals or matches `argument` from each call of `command`. */
export function removeArgument(
  source: string,
  command: Words,
  argument: string | RegExp,
  options: RemoveArgumentOptions = {},
): string {
  const { withValue = false } = options;
  const leading = wordsOf(command, 'the command');
  if (!(argument instanceof RegExp)) expectString(argument, 'the argument');
  // Unlike `test`, `search` ignores the `lastIndex` of a global pattern.
  const matches = (text: string) => (typeof argument === 'string' ? text === argument : text.search(argument) >= 0);

  const editsFor = (call: Call) => {
    const edits: SourceEdit[] = [];
    let isValue = false;
    for (const word of ownArguments(call, leading.length - 1, argument === '--').all) {
      const equals = withValue ? word.value.indexOf('=') : -1;
      const isAttached = equals > 0 && matches(word.value.slice(0, equals));
      const isMatch: boolean = !isValue && isKnown(word) && matches(word.value);
      if (isValue || isMatch || isAttached) edits.push(removalOf(word));
      isValue = withValue && isMatch && equals < 0;
    }
    return edits;
  };
  return editCalls(source, options, (found) => applyInRoot(found.root, callsOf(found, leading).flatMap(editsFor)));
}
