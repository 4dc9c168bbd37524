export * from './arguments/index.js';
export * from './calls/index.js';
export * from './flow/index.js';
export * from './model/index.js';
export * from './state/index.js';
export * from './wrappers/index.js';
