import type { TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { RuleName } from './rule-name.js';

export type Severity = 'error' | 'warning';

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
