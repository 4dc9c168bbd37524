import { lineLocator, type Span } from '@quahog/lexer';
import { inTermsOfFlags, type Failure } from '../failure.js';

/** All count from 1, in UTF-16 code units, and the end is just past the range. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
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
