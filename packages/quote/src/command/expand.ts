import { expectEnv, type EnvWithLists } from '../expand/env.js';
import type { ExpandOptions } from '../expand/options.js';
import { isForWindows } from '../unquote/shells.js';
import { readPosix, readWindows } from './readings.js';

/** The arguments that Bash would make of one command, with no shell started. */
export function expand(line: string, env: EnvWithLists, options: ExpandOptions = {}): string[] {
  expectEnv(env);
  if (isForWindows(options)) return readWindows(line, env, options);
  const { context, words, fieldsOf } = readPosix(line, env, options, 'bash');
  return context.run(() => fieldsOf(words));
}
