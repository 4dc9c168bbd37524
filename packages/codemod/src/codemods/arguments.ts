import { combine } from '@quahog/excerpts';
import { expectString, type SourceLimits } from '@quahog/lexer';
import { join } from '@quahog/quote';
import { isKnown, writeShellText, type Argument, type Call } from '@quahog/semantic';
import { UNWRITABLE, type Plan } from '../plans/targets.js';
import { comparableValue, rangeOfCall } from '../plans/values.js';
import { callsOf, editTargets, wordsOf, type Words } from './calls.js';
import { gapStart, isEscaped, isRedirectAt } from './gaps.js';
import { LOSES_OPTIONS, mayLoseOptions, ownArguments } from './own-arguments.js';
import type { SourceEdit } from './text-edits.js';

export interface AddArgumentOptions extends SourceLimits {
  /** `end` (default) is after the last argument, but before a `--` or a wrapper's program. `start` is right after the command's words. */
  at?: 'start' | 'end' | undefined;
}

export interface RemoveArgumentOptions extends SourceLimits {
  /** The argument is an option with a value: `--name value` and `--name=value` are removed whole. */
  withValue?: boolean | undefined;
}

/** Adds an argument, or several, to each call of `command` that does not have them yet. */
export function addArgument(source: string, command: Words, argument: Words, options: AddArgumentOptions = {}): string {
  const [leading, written] = [wordsOf(command, 'the command'), wordsOf(argument, 'the argument')];
  const { at = 'end' } = options;
  if (at !== 'start' && at !== 'end') throw new TypeError('at must be start or end');
  // A word is quoted in another way as a command's name.
  const text = join(['_', ...written]).slice(1);

  return editEachCall(source, leading, options, (call) => {
    const { all, options: ownOptions } = ownArguments(call, leading.length - 1, written.includes('--'));
    if (all.some((_, start) => written.every((word, index) => all[start + index]?.value === word))) return UNCHANGED;
    if (mayLoseOptions(call) && written.some((word) => word.startsWith('-'))) return { refusal: LOSES_OPTIONS };

    const last = at === 'end' ? (written[0]?.startsWith('-') ? ownOptions : all).at(-1) : undefined;
    const before = last ?? call.args[leading.length - 2] ?? call.name;
    const { source: within, end } = before;
    const added = owedEscape(within.text, end) + text + (isRedirectAt(within.text, end) ? ' ' : '');
    const values = [call.name, ...call.args].flatMap((word) => [
      comparableValue(word),
      ...(word === before ? written : []),
    ]);
    return planOf([{ source: within, start: end, end, text: added }], values);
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

  return editEachCall(source, leading, options, (call) => {
    const removed = new Set<Argument>();
    let isValue = false;
    for (const word of ownArguments(call, leading.length - 1, argument === '--').all) {
      const equals = withValue ? word.value.indexOf('=') : -1;
      const isAttached = equals > 0 && matches(word.value.slice(0, equals));
      const isMatch: boolean = !isValue && isKnown(word) && matches(word.value);
      if (isValue || isMatch || isAttached) removed.add(word);
      isValue = withValue && isMatch && equals < 0;
      // Any later `--` is an operand, or belongs to another program.
      if (word.value === '--') break;
    }
    const kept = [call.name, ...call.args].filter((word) => !removed.has(word));
    return planOf([...removed].map(removalOf), kept.map(comparableValue));
  });
}

/** A word goes with the gap before it, unless that gap must keep a redirect from the word before. */
function removalOf({ source, start, end }: Argument): SourceEdit {
  return { source, start: isRedirectAt(source.text, end) ? start : gapStart(source.text, start), end, text: '' };
}

function editEachCall(
  source: string,
  command: readonly string[],
  limits: SourceLimits,
  plan: (call: Call) => Plan,
): string {
  return editTargets(source, limits, (parsed) =>
    callsOf(parsed, command).map((call) => ({ ...rangeOfCall(call), plan: () => plan(call) })),
  );
}

const UNCHANGED: Plan = { edits: [], commands: [] };

function planOf(edits: readonly SourceEdit[], values: string[]): Plan {
  const inRoot = combine(edits.map((edit) => writeShellText(edit.source, [edit])));
  return inRoot ? { edits: inRoot, commands: [values] } : { refusal: UNWRITABLE };
}
