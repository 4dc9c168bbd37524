export * from './foreign.js';
export * from './host-name.js';
export * from './interpreters.js';
export * from './shell-options.js';
export * from './snippet.js';
export * from './variables.js';
export * from './workflow-expression.js';
