export type { Diagnostic, Fix, FixResult, Severity } from './diagnostic.js';
export { findingsInSnippet } from './engine/document.js';
export { Tree } from './engine/tree.js';
export { fixFile, lintFile } from './lint-file.js';
export { fix, lint } from './lint.js';
export { expectRuleSettings, settingsOf, type FixOptions, type LintOptions, type RuleSettings } from './options.js';
export { RULE_NAMES, RULES, type RuleName } from './rules/index.js';
