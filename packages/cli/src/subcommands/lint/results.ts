import { lineLocator, type Span } from '@quahog/lexer';
import type { Diagnostic } from '@quahog/lint';
import { inTermsOfFlags, type Failure } from '../../failure.js';

/** All count from 1, in UTF-16 code units, and the end is just past the range. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export type Finding = Diagnostic & Region;

export interface FileResult {
  /** Relative to the current folder, with forward slashes. */
  path: string;
  /** The text that the findings point into: after the fixes, if any. */
  text: string;
  findings: Finding[];
  fixed: boolean;
  /** Why the file could not be read, understood or written. */
  failure?: Failure;
}

export function regionLocator(text: string): (span: Span) => Region {
  const locate = lineLocator(text);
  return ({ start, end }) => {
    const { line: endLine, column: endColumn } = locate(end);
    return { ...locate(start), endLine, endColumn };
  };
}

export function describeFailure({ message, details }: Failure): { code: string; message: string; region?: Region } {
  const { code = 'unreadable', place } = details;
  return { code, message: inTermsOfFlags(message), region: place && regionLocator(place.source.text)(place) };
}
