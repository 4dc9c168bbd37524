import { lineLocator, type Span } from '@quahog/lexer';
import type { Diagnostic, Rule } from '@quahog/lint';
import { dirname } from 'node:path';
import { inTermsOfFlags, type Failure } from '../../../failure.js';
import type { Colors } from '../../../io/colors.js';
import { pathFrom, repositoryRootOf } from '../../../project/files.js';
import type { Outcome } from '../../../project/outcomes.js';

/** All count from 1, in UTF-16 code units, and the end is just past the range. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export type Finding = Diagnostic & Region;

export interface FileResult extends Omit<Outcome<never>, 'result'> {
  /** The text that the findings point into: after the fixes, if any. */
  text: string;
  findings: Finding[];
  /** How many more findings the baseline hides. */
  known: number;
  fixed: boolean;
}

/** What a format may need besides the results. */
export interface View {
  rules: ReadonlyMap<string, Rule>;
  colors: Colors;
  isTerminal: boolean;
  /** The width of the terminal, if it is known. */
  columns: number | undefined;
  showsAll: boolean;
  isQuiet: boolean;
  baseline: { name: string; isUpdated: boolean };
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

/** A service matches a path against the repository, whichever folder the command ran in. */
export function repositoryPathOf({ path, name }: FileResult): string {
  const root = repositoryRootOf('.') ?? repositoryRootOf(dirname(path));
  return root === undefined || path === '-' ? name : pathFrom(root, path) || '.';
}
