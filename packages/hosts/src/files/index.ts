export * from './hosts.js';
export * from './variables.js';
