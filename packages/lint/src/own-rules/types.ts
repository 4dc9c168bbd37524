import type { LintShell } from '@quahog/hosts';
import type { Script, Span } from '@quahog/lexer';
import type { Category, Fix, Severity } from '../diagnostic.js';

/** A project's own rule, as a command pattern. */
export interface PatternRule {
  /** A pattern as for `search`, such as `egrep {{args...}}`. */
  match: string;
  /** Patterns for the commands that are no finding, although they match. */
  unless?: readonly string[];
  message: string;
  /** A replacement as for `rewrite`. It is an unsafe fix. */
  fix?: string;
  /** Default: `warning`. */
  severity?: Severity | 'off';
  /** Default: `correctness`, so that `quahog check` reports it. */
  category?: Category | undefined;
}

/** A project's own rule, as code. */
export interface CustomRule {
  /** One sentence on what the rule finds. */
  summary?: string;
  /** Why it matters and what to write instead, for `--explain`. */
  reason?: string;
  /** Default: `warning`. */
  severity?: Severity | 'off';
  /** Default: `correctness`, so that `quahog check` reports it. */
  category?: Category | undefined;
  /** Called once for each command string or script that has no syntax error. It must not be async. */
  check(context: RuleContext): void;
}

export interface RuleContext {
  /** The text as its shell gets it. A value that the host fills in, such as `${{ … }}`, holds U+E000. */
  readonly source: string;
  /** The tree of `source`. All rules share it, so it must not be changed. */
  readonly script: Script;
  /** `split` stands for a list of arguments that no shell runs, which `source` then spells as a command. */
  readonly shell: LintShell | 'split';
  /** The kind of file that holds the command, such as `dockerfile`. */
  readonly host: string | undefined;
  /** Adds a finding. The range, which may be a node, and the fix's edits are offsets into `source`. */
  report(range: Span, message: string, fix?: Fix): void;
}
