import type { LintShell } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import type { Severity } from '../diagnostic.js';
import type { Rule } from './rule.js';

/** A rule that is on. */
export interface ActiveRule {
  name: string;
  rule: Rule;
  severity: Severity;
  /** Whether the user chose the severity, which then holds for doubtful findings too. */
  isChosen: boolean;
}

/** All that the engine is handed besides the text. */
export interface Settings {
  shell: LintShell | undefined;
  rules: readonly ActiveRule[];
  limits: SourceLimits;
}
