export * from './model.js';
export * from './output.js';
export type * from './point.js';
export * from './texts.js';
export { isKeptByShell, isPositional } from './values.js';
