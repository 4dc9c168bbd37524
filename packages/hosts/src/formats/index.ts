export * from './broken-file.js';
export * from './json.js';
