export * from './align.js';
export * from './concatenate.js';
export * from './edits.js';
export * from './excerpt.js';
export * from './spans.js';
