export * from './broken-file.js';
export * from './data-file.js';
export * from './json.js';
export * from './markdown.js';
export * from './strings.js';
export * from './yaml/document.js';
export * from './yaml/inheritance.js';
export * from './yaml/queries.js';
export { exceedsYamlTokens } from './yaml/lexer.js';
