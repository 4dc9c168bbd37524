import { ShellError, type ErrorCode } from '@quahog/lexer/basics';

export const EXIT_BAD_INPUT = 1;
export const EXIT_BAD_USAGE = 2;

/** A text that the user gave, and what to call it in a message. */
export interface Source {
  name: string;
  text: string;
}

export interface FailureDetails {
  /** Default: `EXIT_BAD_INPUT`. */
  exitCode?: number;
  /** A stable name for the kind of fault, such as a `ShellError` code. */
  code?: string;
  place?: { source: Source; start: number; end: number };
  /** Leaves the source line out of the report, because it may hold a password. */
  secret?: boolean;
  /** A sentence on what to do about it. */
  hint?: string;
}

/** Thrown by a subcommand to end the run with a message and no stack trace. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly details: FailureDetails = {},
  ) {
    super(message);
  }
}

export type Hints = Partial<Record<ErrorCode, string>>;

/** Runs library code on `source`, so that an error can show the line that it is about. */
export function reading<Result>(source: Source, work: () => Result, hints: Hints = {}): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    const { message, code, start, end } = error;
    const place = start === undefined || end === undefined ? undefined : { source, start, end };
    throw new Failure(message, { code, place, hint: hints[code] });
  }
}
