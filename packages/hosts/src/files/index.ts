export * from './host.js';
export * from './hosts.js';
export { expectKeys, type CommandKeys } from './keys.js';
export { MARKDOWN_PATH } from './markdown.js';
