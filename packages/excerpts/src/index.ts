export * from './formats/index.js';
export * from './text/index.js';
