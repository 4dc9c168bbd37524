import { DEFAULT_MAX_LENGTH, ShellError } from '@quahog/lexer';
import { DEFAULT_MAX_OUTPUT, type Env } from '@quahog/quote';
import { preloadedNames, resolveEnv } from '@quahog/quote/env';
import { badUsage, Failure } from '../failure.js';
import { readFile, type Input } from '../io/input.js';
import { exactVariable } from '../io/system-text.js';
import type { ReadFlags, VariableFlags } from '../options.js';

export type LookUp = (name: string) => string | undefined;

/** The order is that of Node and Compose: the environment outranks the files, and a later file an earlier one. */
export async function loadVariables(flags: VariableFlags & ReadFlags, ignoresCase: boolean): Promise<LookUp> {
  const { envFile: paths = [], ignoreEnvironment } = flags;
  if (paths.includes('-')) throw badUsage('an env file cannot be standard input');
  const maxLength = Math.max(flags.maxLength ?? 0, DEFAULT_MAX_LENGTH);
  const files: Input[] = [];
  for (const path of paths) files.push(await readFile(path, maxLength));

  const preloaded = preloadedNames(files);
  const outer: LookUp = (name) => (ignoreEnvironment || preloaded.has(name) ? undefined : exactVariable(name));
  const fromFiles = new Map(Object.entries(variablesOf(files, outer, { ...flags, maxLength })));
  const lookUp: LookUp = (name) => outer(name) ?? fromFiles.get(name);
  if (!ignoresCase) return lookUp;

  const names = [...fromFiles.keys(), ...(ignoreEnvironment ? [] : Object.keys(process.env))];
  const byCapitals = new Map(names.map((name) => [name.toUpperCase(), name]));
  return (name) => outer(name) ?? lookUp(byCapitals.get(name.toUpperCase()) ?? name);
}

function variablesOf(files: Input[], env: Env, flags: VariableFlags & ReadFlags): Record<string, string> {
  const { expandEnv: expand = false, unset, maxLength, maxDepth, maxOutput = 0 } = flags;
  const sources = files.map(({ name, text }) => ({ path: name, text, keepsBackquotes: true }));
  try {
    return resolveEnv(sources, {
      env,
      expand,
      unset,
      maxLength,
      maxDepth,
      maxOutput: Math.max(maxOutput, DEFAULT_MAX_OUTPUT),
    });
  } catch (error) {
    if (!(error instanceof ShellError && 'path' in error)) throw error;
    const { message, code, start = 0, end = start, path } = error;
    const source = files.find(({ name }) => name === path);
    throw new Failure(message, { code, place: source && { source, start, end }, secret: true });
  }
}
