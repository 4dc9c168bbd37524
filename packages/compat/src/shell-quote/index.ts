export { parse } from './parse.js';
export { quote } from './quote.js';
export type * from './types.js';
