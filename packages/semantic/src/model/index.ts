export * from './start.js';
export * from './options.js';
