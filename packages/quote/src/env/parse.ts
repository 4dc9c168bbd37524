import { decode } from './decode.js';
import type { ParseEnvOptions } from './file.js';
import { resolveEnv } from './resolve.js';

/** The variables of a .env text, with their references resolved in any order. Bytes are UTF-8, or marked UTF-16. */
export function parseEnv(text: string | Uint8Array, options: ParseEnvOptions = {}): Record<string, string> {
  return resolveEnv([{ text: ArrayBuffer.isView(text) ? decode(text) : text }], options);
}
