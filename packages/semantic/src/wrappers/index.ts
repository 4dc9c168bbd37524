export * from './dynamic-reason.js';
export * from './options.js';
export type { Launch } from './launch.js';
export { baseName } from './table.js';
export { DECLARATIONS, isBuiltin } from './builtins.js';
