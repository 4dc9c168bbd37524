export type { Diagnostic, Fix, FixResult, Severity } from './diagnostic.js';
export { findingsInSnippet } from './engine/document.js';
export { Tree } from './engine/tree.js';
export { fixFile, lintFile } from './lint-file.js';
export { fix, lint } from './lint.js';
export {
  expectRuleSettings,
  RULE_NAMES,
  settingsOf,
  type FixOptions,
  type LintOptions,
  type RuleSettings,
} from './options.js';
export type { RuleName } from './rule-name.js';
export { RULES } from './rules/index.js';
