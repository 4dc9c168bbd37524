export {
  addArgument,
  removeArgument,
  type AddArgumentOptions,
  type RemoveArgumentOptions,
} from './codemods/arguments.js';
export * from './patterns/index.js';
export { transform } from './transform/transform.js';
export type { NodeEdits, TransformOptions, TransformVisit, TransformVisitor } from './transform/types.js';
export { inlineVariables } from './codemods/variables/inline.js';
export { renameVariable } from './codemods/variables/rename.js';
export * from './invocations/index.js';
export * from './files/index.js';
export * from './all-recipes.js';
