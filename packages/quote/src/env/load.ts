import { ShellError } from '@quahog/lexer';
import { readEnv, type Env } from '../expand/env.js';
import { preloadedNames } from './bun.js';
import { decode } from './decode.js';
import { withPath, type EnvSource, type ParseEnvOptions } from './file.js';
import { resolveEnv } from './resolve.js';

export interface LoadEnvOptions extends ParseEnvOptions {
  /** Also write the variables to `process.env`. Default: false. */
  assign?: boolean | undefined;
}

/** A path, or a `file:` URL. */
type EnvPath = string | { readonly href: string };

/**
 * The variables of some env files. A later file outranks an earlier one, and an absent one is skipped.
 * `env` is `process.env` unless it is given.
 */
export function loadEnv(paths: EnvPath | readonly EnvPath[], options: LoadEnvOptions = {}): Record<string, string> {
  const { env = process.env, assign = false } = options;
  if (typeof assign !== 'boolean') throw new TypeError('assign must be true or false');
  try {
    const sources = [paths].flat().flatMap(readSource);
    const variables = resolveEnv(sources, { ...options, env: env === process.env ? outerEnv(sources) : env });
    if (assign) Object.assign(process.env, variables);
    return variables;
  } catch (error) {
    if (error instanceof ShellError && 'path' in error) error.message = `${error.path}:${error.line}: ${error.message}`;
    throw error;
  }
}

function outerEnv(sources: readonly EnvSource[]): Env {
  const preloaded = preloadedNames(sources);
  return (name) => (preloaded.has(name) ? undefined : readEnv(process.env, name));
}

function readSource(path: EnvPath): EnvSource[] {
  if (typeof path !== 'string' && !(path instanceof URL)) throw new TypeError('a path must be a string or a URL');
  let bytes: Uint8Array;
  try {
    // An import of `node:fs` would keep `parseEnv` from being bundled for a browser.
    bytes = process.getBuiltinModule('node:fs').readFileSync(path);
  } catch (error) {
    if (!process.getBuiltinModule) throw new Error('loadEnv needs Node 20.16 or later', { cause: error });
    // A Python virtual environment is often a folder named .env.
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes((error as { code: string }).code)) return [];
    throw error;
  }
  try {
    return [{ path: String(path), text: decode(bytes) }];
  } catch (error) {
    throw withPath(error, String(path));
  }
}
