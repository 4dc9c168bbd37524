// Values to shell text. It is an entry of its own so that quoting can load without the grammar.
export { assignments, type AssignmentsOptions } from './assignments.js';
export { quoteComment } from './comment.js';
export { formatCommand } from './format-command.js';
export type { QuoteOptions } from './options.js';
export type { QuoteShell } from './shells/index.js';
export { push } from './push.js';
export { join, quote } from './quote.js';
export type { QuoteStyle } from './target.js';

// For the printer and the adapters; not part of the published API.
export { backslashed, isBare } from './posix/hazards.js';
export { quoteArgument } from './quote.js';
