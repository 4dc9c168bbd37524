export { functionsIn } from './functions.js';
export * from './look-through.js';

export * from './find-calls.js';
export type * from './types.js';
