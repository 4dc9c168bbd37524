import { commandWords } from '../unquote/words.js';
import { Context } from './context.js';
import type { Env } from './env.js';
import { expandWords } from './fields.js';
import type { ExpandOptions } from './options.js';

/** The arguments that Bash would make of one command, with no shell started. */
export function expand(line: string, env: Env, options: ExpandOptions = {}): string[] {
  const words = commandWords(line, options);
  const context = new Context(line, env, options);
  return context.run(() => expandWords(context, words));
}
