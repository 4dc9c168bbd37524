export * from './ancestors.js';
export * from './declarations.js';
export { functionsIn } from './functions.js';
export * from './look-through.js';
export * from './nested-snippets.js';
export * from './survey.js';
export type * from './types.js';
