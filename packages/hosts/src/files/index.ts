export * from './host.js';
export * from './hosts.js';
export * from './variables.js';
export { expectKeys, type CommandKeys } from './keys.js';
