import type { ParseEnvOptions } from './file.js';
import { resolveEnv } from './resolve.js';

/** The variables of a .env text, with their references resolved in any order. */
export function parseEnv(text: string, options: ParseEnvOptions = {}): Record<string, string> {
  return resolveEnv([{ text }], options);
}
