import type { Failure } from '../failure.js';
import type { Decoded } from '../io/encoding.js';
import { visible } from '../io/visible.js';
import { report } from '../report.js';

export interface Skip {
  /** A clause such as "it is empty". */
  reason: string;
  /** Whether the user is told of this file. Other skipped files are only counted. */
  isNotice: boolean;
  /** Standard input, which a filter must pass on as it is. */
  input?: Decoded | undefined;
}

export const LEFT_ALONE: Skip = { reason: 'it is vendored or a test fixture, and was not named', isNotice: false };

/** What became of one file. */
export interface Outcome<Result> {
  path: string;
  /** The path from the current folder, with forward slashes. */
  name: string;
  result?: Result;
  skipped?: Skip;
  /** Why the file could not be read, understood or written. */
  failure?: Failure;
}

export function reportNotices(outcomes: readonly Outcome<unknown>[]): void {
  for (const { name, skipped } of outcomes) {
    if (skipped?.isNotice) process.stderr.write(`quahog: notice: skipped ${visible(name)}: ${skipped.reason}\n`);
  }
}

/** Prints each failure on standard error. The caller sets the exit status afterwards. */
export function reportFailures(outcomes: readonly Outcome<unknown>[]): void {
  for (const { failure } of outcomes) if (failure) report(failure);
}

/** Sentences for a summary, on the files that were skipped or failed. */
export function summaryOfOutcomes(outcomes: readonly Outcome<unknown>[]): string[] {
  const leftAlone = outcomes.filter((outcome) => outcome.skipped === LEFT_ALONE).length;
  const skipped = outcomes.filter((outcome) => outcome.skipped).length - leftAlone;
  const failed = outcomes.filter(({ failure }) => failure).length;
  return [
    ...(skipped > 0 ? [`Skipped ${counted(skipped, 'file')}.`] : []),
    ...(leftAlone > 0 ? [`Left out ${counted(leftAlone, 'vendored or fixture file')}.`] : []),
    ...(failed > 0 ? [`${counted(failed, 'file')} failed.`] : []),
  ];
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
