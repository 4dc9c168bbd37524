export * from './excerpts/index.js';
export * from './formats/index.js';
export * from './snippets/index.js';
export * from './arguments/index.js';
export * from './wrappers/index.js';
export * from './calls/index.js';
export * from './files/index.js';
export * from './files/package-manager.js';
