// Makes the nodes from what the rules have read. Nothing here reads a token or takes a decision of the grammar.
export * from './branches.js';
export * from './commands.js';
export * from './conditions.js';
export * from './layout.js';
export * from './lists.js';
export * from './loops.js';
export * from './pipelines.js';
export * from './sequences.js';
export * from './simple-commands.js';
