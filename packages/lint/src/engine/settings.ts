import type { Excerpt } from '@quahog/excerpts';
import type { LintShell } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import type { Category, Severity } from '../diagnostic.js';
import type { Repository } from './repository.js';
import type { Rule } from './rule.js';
import type { Tree } from './tree.js';

/** A rule that is on. */
export interface ActiveRule {
  name: string;
  rule: Rule;
  severity: Severity;
  /** Whether the user chose the severity, which then holds for doubtful findings too. */
  isChosen: boolean;
  /** Those of its findings that are wanted. */
  categories: readonly Category[];
}

/** All that the engine is handed besides the text. */
export interface Settings {
  shell: LintShell | undefined;
  rules: readonly ActiveRule[];
  limits: SourceLimits;
  repository?: Repository | undefined;
  /** The trees of the file's snippets so far, by excerpt, which stays the same as hosts add facts to a snippet. */
  checked?: Map<Excerpt, Tree>;
}
