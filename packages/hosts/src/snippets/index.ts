export * from './foreign.js';
export * from './host-name.js';
export * from './interpreters.js';
export * from './snippet.js';
