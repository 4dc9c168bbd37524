export { compilePattern, type Pattern } from './pattern.js';
export { renameCommand } from './rename-command.js';
export { rewrite, rewriteFile } from './rewrite.js';
export { findMatches, search, type EditableMatch, type Match } from './search.js';
