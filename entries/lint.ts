// The published API of `quahog/lint`. All that is named here stays in every later release.
export { fix, fixFile, lint, lintFile } from '@quahog/lint';
export type {
  Diagnostic,
  Fix,
  FixOptions,
  FixResult,
  HostName,
  LintOptions,
  LintShell,
  RuleName,
  RuleSettings,
  Severity,
  TextEdit,
} from '@quahog/lint';

export { invocations } from '@quahog/lint';
export type { DynamicInvocation, DynamicReason, Invocation, InvocationsOptions, NamedInvocation } from '@quahog/lint';

export { addArgument, inlineVariables, removeArgument, renameCommand, renameVariable, transform } from '@quahog/lint';
export type {
  AddArgumentOptions,
  NodeEdits,
  RemoveArgumentOptions,
  TransformVisit,
  TransformVisitor,
} from '@quahog/lint';
