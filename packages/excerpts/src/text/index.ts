export * from './align.js';
export * from './apply-checked.js';
export * from './concatenate.js';
export * from './continued-lines.js';
export * from './differences.js';
export * from './edits.js';
export * from './excerpt.js';
export * from './spans.js';
