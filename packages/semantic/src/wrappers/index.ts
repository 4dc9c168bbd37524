export * from './dynamic-reason.js';
export * from './options.js';
export type { Launch, Package } from './launch.js';
export { baseName, MAX_WRAPPERS } from './table.js';
export { DECLARATIONS, isBuiltin } from './builtins.js';
