export * from './foreign.js';
export * from './file-kind.js';
export * from './interpreters.js';

export * from './snippet.js';
export * from './variables.js';
export * from './workflow-expression.js';
export * from './nested.js';
export * from './holes.js';
export * from './hand-over.js';
