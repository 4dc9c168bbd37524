export * from './host.js';
export * from './hosts.js';
export * from './variables.js';
