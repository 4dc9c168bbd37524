// The published API of `quahog/lint`. All that is named here stays in every later release.
export { fix, fixFile, lint, lintFile } from '@quahog/lint';
export type {
  Diagnostic,
  TextEdit,
  Fix,
  FixOptions,
  FixResult,
  HostName,
  LintOptions,
  LintShell,
  RuleName,
  RuleSettings,
  Severity,
} from '@quahog/lint';

export { invocations } from '@quahog/lint';
export type { DynamicInvocation, DynamicReason, Invocation, InvocationsOptions, NamedInvocation } from '@quahog/lint';
