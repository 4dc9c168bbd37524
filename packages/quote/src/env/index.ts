// Env files. It is an entry of its own so that it loads without the grammar.
export { editEnv } from './edit.js';
export type { ParseEnvOptions } from './file.js';
export { loadEnv, type LoadEnvOptions } from './load.js';
export { parseEnv } from './parse.js';

// For the command; not part of the published API.
export { preloadedNames } from './bun.js';
export { resolveEnv } from './resolve.js';
