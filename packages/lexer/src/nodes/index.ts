// Words hold scripts and scripts hold words, so the whole tree is declared here, below everything that uses it.
export type * from './arithmetic.js';
export type * from './common.js';
export type * from './compounds.js';
export type * from './conditions.js';
export type * from './node.js';
export type * from './statements.js';
export type * from './words.js';
