import { lineLocator, ShellError, type ErrorCode } from '@quahog/lexer/basics';
import { getSystemErrorMap } from 'node:util';
import { visible } from './io/visible.js';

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
  /** A stable name for the kind of error, such as a `ShellError` code. */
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

export function positionOf({ source, start }: NonNullable<FailureDetails['place']>): string {
  const { line, column } = lineLocator(source.text)(start);
  return `${visible(source.name)}:${line}:${column}`;
}

/** One line, for an editor, which cannot show a frame of source. */
export function describeWithPlace({ message, details: { place, hint } }: Failure): string {
  return `${place ? `${positionOf(place)}: ` : ''}${message}${hint ? `. ${hint}` : ''}`;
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
    // Without a place, nothing else would tell which text it is about.
    const isFile = !source.name.startsWith('<');
    throw new Failure(!place && isFile ? `${source.name}: ${message}` : message, { code, place, hint: hints[code] });
  }
}

/** The library's messages name its options. Here the limits are flags, and there are no callbacks. */
export function inTermsOfFlags(message: string): string {
  return message
    .replace(/(?<=\((?:the|raising) )max([A-Z][a-z]+)/, (_, name: string) => `--max-${name.toLowerCase()}`)
    .replace(/, or the substitute option$/, '');
}

/** What a failed system call means, without Node's code and path around it. */
export function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

export function badUsage(message: string): Failure {
  return new Failure(message, { exitCode: EXIT_BAD_USAGE });
}
