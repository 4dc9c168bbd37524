// The published API of `quahog/lint`. All that is named here stays in every later release.
export { fix, fixFile, lint, lintFile } from '@quahog/lint';
export type {
  Category,
  CustomRule,
  Diagnostic,
  Fix,
  FixOptions,
  FixResult,
  LintOptions,
  PatternRule,
  RuleContext,
  RuleName,
  RuleSettings,
  Severity,
} from '@quahog/lint';
export type { TextEdit } from '@quahog/excerpts';
export type { FileKind, HostName, LintShell } from '@quahog/hosts';

// These belong to `quahog/codemod`. They were released here, so they stay here too.
export {
  addArgument,
  inlineVariables,
  invocations,
  removeArgument,
  renameCommand,
  renameVariable,
  transform,
} from '@quahog/codemod';
export type {
  AddArgumentOptions,
  DynamicInvocation,
  Invocation,
  InvocationsOptions,
  NamedInvocation,
  NodeEdits,
  RemoveArgumentOptions,
  TransformVisit,
  TransformVisitor,
} from '@quahog/codemod';
export type { DynamicReason } from '@quahog/semantic';
