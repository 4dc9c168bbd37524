export type { Definition } from './definition.js';
export * from './options.js';
export * from './start.js';
