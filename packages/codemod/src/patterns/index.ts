export { isMany, itemsOf, type Pattern } from './pattern.js';
export { renameCommand } from './rename-command.js';
export { rewrite, rewriteFile } from './rewrite.js';
export * from './rule.js';
export { findMatches, search, type EditableMatch, type Match } from './search.js';
