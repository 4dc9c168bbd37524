// The entry `quahog/shescape`.
export { Shescape } from './class.js';
export { escape, escapeAll, quote, quoteAll } from './functions.js';
export type { EscapeOptions, ShescapeOptions } from './options.js';
