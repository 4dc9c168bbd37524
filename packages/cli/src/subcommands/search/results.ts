import type { FileCommand } from '@quahog/codemod';
import { ShellError } from '@quahog/lexer';
import { EXIT_BAD_INPUT, EXIT_BAD_USAGE } from '../../failure.js';
import { describeFailure } from '../../io/regions.js';
import { reportFailures, reportNotices, summaryOfOutcomes, type Outcome } from '../../project/outcomes.js';

/** Runs `work` on a command's source. An error gets its place in the file. */
export function inFile<Result>(command: FileCommand, work: (source: string) => Result): Result {
  try {
    return work(command.source);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    const { start = 0, end = start } = error;
    throw Object.assign(error, command.locate({ start, end }));
  }
}

/** For JSON output: the files that were not read, and why. */
export function unreadFiles(outcomes: readonly Outcome<unknown>[]) {
  const errors = outcomes.flatMap(({ name: path, failure }) => {
    if (!failure) return [];
    const { code, message, region } = describeFailure(failure);
    return [{ path, code, message, ...region }];
  });
  const skippedFiles = outcomes.flatMap(({ name: path, skipped }) => (skipped ? { path, reason: skipped.reason } : []));
  return { skippedFiles, errors };
}

/** Standard output holds only the result, so the summary goes to standard error. */
export function reportSummary(outcomes: readonly Outcome<unknown>[], ...sentences: string[]): void {
  reportNotices(outcomes);
  reportFailures(outcomes);
  process.stderr.write(`${[...sentences, ...summaryOfOutcomes(outcomes)].join(' ')}\n`);
}

export function exitCodeOf(outcomes: readonly Outcome<unknown>[], isSuccess: boolean): number {
  if (outcomes.some(({ failure }) => failure)) return EXIT_BAD_USAGE;
  return isSuccess ? 0 : EXIT_BAD_INPUT;
}
