import { lineLocator, type LineAndColumn } from './lines.js';

export type ErrorCode =
  /** A quote or backquote is never closed. */
  | 'unterminated-quote'
  /** A `$(`, `${`, `$((` or other bracket inside a word is never closed. */
  | 'unterminated-expansion'
  /** A token stands where the grammar has no place for it, or one that must follow is missing. */
  | 'unexpected-token'
  /** An expansion that Bash would refuse when it runs. */
  | 'bad-substitution'
  /** An arithmetic expression is malformed or divides by zero. */
  | 'bad-arithmetic'
  /** A valid expansion that needs more than an environment holds, such as `${A@P}`. */
  | 'unsupported'
  /** Only a running shell can do this: a pipe, a redirect, a command substitution. */
  | 'needs-shell'
  | 'unset-variable'
  /** The line names no program. */
  | 'empty-command'
  /** No quoting carries this value safely in this shell or place. */
  | 'unquotable'
  /** The JSON, YAML or Dockerfile syntax of a file that holds commands is broken. */
  | 'bad-file'
  /** An env file is malformed, or its references form a cycle. */
  | 'bad-env-file'
  /** A saved tree comes from a later release. */
  | 'unknown-version'
  | 'limit';

/** A half-open range of UTF-16 offsets, and the line and column of its start. */
export interface Place extends LineAndColumn {
  start: number;
  end: number;
}

/** What Quahog throws for bad input. The place is present where the input has one. */
export class ShellError extends Error {
  override readonly name = 'ShellError';
  readonly code: ErrorCode;
  declare readonly start?: number;
  declare readonly end?: number;
  declare readonly line?: number;
  declare readonly column?: number;

  constructor(code: ErrorCode, message: string, place?: Place) {
    super(message);
    this.code = code;
    Object.assign(this, place);
  }
}

export function errorAt(code: ErrorCode, message: string, source: string, start: number, end: number): ShellError {
  return new ShellError(code, message, { start, end, ...lineLocator(source)(start) });
}
