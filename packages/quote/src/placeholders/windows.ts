// `%NAME%`. It has no escape: two percent signs enclose a variable only if that variable is set.
import { readEnv, type Env, type EnvWithLists } from '../expand/env.js';
import { spanOf, type Syntax } from './template.js';

export const windows: Syntax = {
  start: /%([^%\r\n]+)%/g,
  read(match, reader) {
    const name = match[1] as string;
    // If this is text, its second `%` may still open a variable, as in `5% of %TOTAL%`.
    return reader.fills(name) ? { type: 'variable', ...spanOf(match), name } : undefined;
  },
};

/** Tells an unset `%ProgramFiles(x86)%` from the text between the percent signs of `5% to 7%`. */
export function looksLikeName(text: string): boolean {
  return /^[A-Za-z_][\w()]*$/.test(text);
}

/** Windows finds a variable whatever its letter case. A function is asked for the name as written, then in capitals. */
export function ignoringCase(env: EnvWithLists): Env {
  const names = typeof env === 'function' ? [] : Object.keys(env).filter((name) => env[name] !== undefined);
  const byCapitals = new Map(names.map((name) => [name.toUpperCase(), name]));
  return (name) => readEnv(env, name) ?? readEnv(env, byCapitals.get(name.toUpperCase()) ?? name.toUpperCase());
}
