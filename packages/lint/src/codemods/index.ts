export { addArgument, removeArgument, type AddArgumentOptions, type RemoveArgumentOptions } from './arguments.js';
export { renameCommand } from './rename-command.js';
export { transform } from './transform/transform.js';
export type { NodeEdits, TransformVisit, TransformVisitor } from './transform/types.js';
export { inlineVariables } from './variables/inline.js';
export { renameVariable } from './variables/rename.js';
