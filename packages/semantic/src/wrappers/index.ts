export * from './dynamic-reason.js';
export * from './options.js';
export type { Launch, Package } from './launch.js';
export { PNPM_COMMANDS, YARN_COMMANDS } from './package-programs.js';
export { baseName, MAX_WRAPPERS } from './table.js';
export { DECLARATIONS, isBuiltin } from './builtins.js';
