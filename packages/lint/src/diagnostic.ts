import type { TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { RuleName } from './rule-name.js';

export type Severity = 'error' | 'warning';

/**
 * `correctness`: the text shows that the command does not do what its author meant. `suspicious`: it goes wrong given
 * some value or failure, or on a guess about the shell. `style`: a habit.
 */
export type Category = 'correctness' | 'suspicious' | 'style';

export const CATEGORIES: readonly Category[] = ['correctness', 'suspicious', 'style'];

export interface Fix {
  /** Whether a command that worked before does the same afterwards. */
  safe: boolean;
  /** In order and not overlapping. They are right only if all are applied. */
  edits: TextEdit[];
}

/** A finding. Its range is in half-open UTF-16 offsets into the text that was linted. */
export interface Diagnostic extends Span {
  rule: RuleName;
  severity: Severity;
  /** Every finding of Quahog has one. It is optional only for those that a program makes itself. */
  category?: Category;
  message: string;
  /** The number of ShellCheck's matching code, such as 2086. */
  shellcheck?: number;
  fix?: Fix;
}

export interface FixResult {
  output: string;
  /** What is left, with offsets into `output`. */
  diagnostics: Diagnostic[];
}
