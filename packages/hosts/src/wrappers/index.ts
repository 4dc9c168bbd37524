export * from './dynamic-reason.js';
export * from './options.js';
