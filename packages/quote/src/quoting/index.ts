// Values to shell text. It is an entry of its own so that quoting can load without the grammar.
export type { QuoteOptions, QuoteShell } from './options.js';
export { isBare } from './posix/hazards.js';
export { join, quote, quoteArgument } from './quote.js';
export type { QuoteStyle } from './target.js';
