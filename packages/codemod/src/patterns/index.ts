export { compilePattern, type Pattern } from './pattern.js';
export { replaceMatches, rewrite, type Rewritten } from './rewrite.js';
export { findMatches, search, type EditableMatch, type Match } from './search.js';
