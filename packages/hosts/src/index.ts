export * from './files/docker/copies.js';
export * from './files/docker/outline.js';
export * from './files/index.js';
export * from './files/make/targets.js';
export * from './files/package-manager.js';
export * from './snippets/index.js';
export { restrictionOn } from './syntax/restrictions.js';
