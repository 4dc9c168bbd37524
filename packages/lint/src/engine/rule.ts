import type { TextEdit } from '@quahog/excerpts';
import type { FileKind, Runner, Snippet } from '@quahog/hosts';
import type { Span } from '@quahog/lexer';
import type { Category, Fix, Severity } from '../diagnostic.js';
import type { Tree } from './tree.js';

export interface Details {
  /** Which of the rule's ShellCheck codes this finding has. Default: the first. */
  shellcheck?: number;
  /** Which of the rule's categories this finding has. Default: the first. */
  category?: Category;
  /** The command may be right after all, so this one finding is a warning, and is at most `suspicious`. */
  isDoubtful?: boolean;
}

export type Report = (span: Span, message: string, fix?: Fix, details?: Details) => void;

/** A source, or a source with what all its fixes make of it. */
export type BadExample = string | readonly [source: string, fixed: string];

export interface Rule {
  /** One sentence on what the rule finds. */
  summary: string;
  /** A paragraph of Markdown for `--explain` and the reference: what goes wrong, what to write, what is left alone. */
  reason: string;
  severity: Severity | 'off';
  category: Category | readonly [Category, ...Category[]];
  shellcheck?: number | readonly number[];
  /** Default: sh, ash and Bash, and with `holdsForAnyShell` also an unknown shell. */
  runners?: readonly Runner[];
  /** The only kinds of file that the rule is for. */
  host?: FileKind | readonly FileKind[];
  /** Whether the rule also runs on text that may be for another shell or a template engine. It gets no fix there. */
  holdsForAnyShell?: boolean;
  /** Whether its findings rest on which shell it is. Where the shell is a guess, its errors are warnings. */
  dependsOnShell?: boolean;
  /** Whether the rule leaves the strings of `sh -c` and the like alone, as every rule with a `host` does. */
  skipsNested?: boolean;
  /** Whether `check` also runs on text with syntax errors, where most rules would only add noise. */
  checksBrokenText?: boolean;
  check?(tree: Tree, report: Report): void;
  /** For a rule that needs no tree. It sees the text before holes are masked and line ends are evened out. */
  checkText?(snippet: Snippet, report: Report): void;
  /**
   * For a rule on how the snippet is written in its file. `file` is the whole text, with any byte-order mark. Ranges
   * and fixes are in its offsets, and a fix is written as it stands.
   */
  checkInFile?(snippet: Snippet, file: string, report: Report): void;
  /** For a rule on the syntax of its `host` around the commands. It runs once for the file, and gives no fix. */
  checkFile?(file: string, report: Report): void;
  /**
   * The tests replay these: as files named `file`, or else as commands for the first of the rule's shells.
   * `--explain` shows the first bad and the first good one.
   */
  examples: {
    file?: string;
    /** The other files, for a rule that needs a repository. */
    repository?: Readonly<Record<string, string>>;
    bad: readonly BadExample[];
    good: readonly string[];
  };
}

export function shellcheckCodesOf({ shellcheck = [] }: Rule): readonly number[] {
  return [shellcheck].flat();
}

export function categoriesOf({ category }: Rule): readonly [Category, ...Category[]] {
  return typeof category === 'string' ? [category] : category;
}

export function safeFix(...edits: TextEdit[]): Fix {
  return { safe: true, edits };
}

export function unsafeFix(...edits: TextEdit[]): Fix {
  return { safe: false, edits };
}

/** For a finding that has none of its rule's ShellCheck codes. */
export const NO_CODE = 0;
