import type { HostName, Runner, Snippet, TextEdit } from '@quahog/hosts';
import type { Span } from '@quahog/lexer';
import type { Fix, Severity } from '../diagnostic.js';
import type { Tree } from './tree.js';

export type Report = (span: Span, message: string, fix?: Fix) => void;

/** A source, or a source with what all its fixes make of it. */
export type BadExample = string | readonly [source: string, fixed: string];

export interface Rule {
  /** One sentence on what the rule finds. */
  summary: string;
  severity: Severity | 'off';
  shellcheck?: number;
  /** Default: sh, ash and Bash. */
  runners?: readonly Runner[];
  /** The only kind of file that the rule is for. */
  host?: HostName;
  /** Whether `check` also runs on text with syntax errors, where most rules would only add noise. */
  checksBrokenText?: boolean;
  check?(tree: Tree, report: Report): void;
  /** For a rule that needs no tree. It sees the text before holes are masked and line ends are evened out. */
  checkText?(snippet: Snippet, report: Report): void;
  /** The tests replay these: as files named `file`, or else as commands for the first of the rule's shells. */
  examples: { file?: string; bad: readonly BadExample[]; good: readonly string[] };
}

export function safeFix(...edits: TextEdit[]): Fix {
  return { safe: true, edits };
}

export function unsafeFix(...edits: TextEdit[]): Fix {
  return { safe: false, edits };
}
