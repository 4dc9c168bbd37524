import { DEFAULT_MAX_LENGTH } from '@quahog/lexer';
import { badUsage } from '../failure.js';
import { readFile } from '../io/input.js';
import { exactVariable } from '../io/system-text.js';
import type { ReadFlags, VariableFlags } from '../options.js';
import { parseEnvFile } from './env-file.js';

export type LookUp = (name: string) => string | undefined;

/** The order is that of Node and Compose: the environment outranks the files, and a later file an earlier one. */
export async function loadVariables(flags: VariableFlags & ReadFlags): Promise<LookUp> {
  const { envFile: paths = [], ignoreEnvironment, maxLength = 0 } = flags;
  if (paths.includes('-')) throw badUsage('an env file cannot be standard input');
  const fromFiles = new Map<string, string>();
  for (const path of paths) {
    const file = await readFile(path, Math.max(maxLength, DEFAULT_MAX_LENGTH));
    for (const [name, value] of parseEnvFile(file)) fromFiles.set(name, value);
  }
  return (name) => (ignoreEnvironment ? undefined : exactVariable(name)) ?? fromFiles.get(name);
}
