export * from './broken-file.js';
export * from './json.js';
export * from './strings.js';
