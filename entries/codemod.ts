// The published API of `quahog/codemod`. All that is named here stays in every later release.
export {
  addArgument,
  effects,
  inlineVariables,
  invocations,
  removeArgument,
  renameCommand,
  renameVariable,
  rewrite,
  search,
  transform,
} from '@quahog/codemod';
export type {
  AddArgumentOptions,
  CapturedWord,
  DynamicInvocation,
  Effect,
  EffectsOptions,
  Invocation,
  InvocationsOptions,
  Match,
  NamedInvocation,
  NodeEdits,
  RemoveArgumentOptions,
  TransformOptions,
  Replacer,
  RewriteRule,
  RuleMatch,
  TransformVisit,
  TransformVisitor,
} from '@quahog/codemod';
export type { DynamicReason } from '@quahog/semantic';

export { commandsIn, editFile } from '@quahog/codemod';
export type { CommandsInOptions, EditCommand, EditResult, FileCommand, SkippedEdit } from '@quahog/codemod';
export type { CommandKeys, FileKind } from '@quahog/hosts';
