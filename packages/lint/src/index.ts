export type { Diagnostic, TextEdit, Fix, FixResult, Severity } from './diagnostic.js';
export type { LintShell } from './engine/snippet.js';
export { shellNamed } from './hosts/interpreters.js';
export { HOST_NAMES, hostOf, type HostName } from './hosts/index.js';
export { fixFile, lintFile } from './lint-file.js';
export { fix, lint } from './lint.js';
export { expectRuleSettings, type FixOptions, type LintOptions, type RuleSettings } from './options.js';
export { RULES, type RuleName } from './rules/index.js';
export * from './invocations/index.js';
