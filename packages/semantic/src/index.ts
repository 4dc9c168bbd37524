export * from './arguments/index.js';
export * from './calls/index.js';
export * from './wrappers/index.js';
export * from './model/index.js';
