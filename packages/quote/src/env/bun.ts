// Bun loads .env into `process.env` before the program starts, and turns `k9$Tq2#x` into `k9` on the way. Such a value
// would outrank the very line that it came from. Bun does not tell which variables it has set, so they are recognised.
import type { EnvSource } from './file.js';

const BUN_REFERENCE = /\\\$|\$(\w+)|\$\{(\w+)(?::-([^}$]*))?\}/g;

/** The names whose value in `process.env` is just what Bun makes of these files. Elsewhere there are none. */
export function preloadedNames(sources: readonly EnvSource[]): Set<string> {
  if (!process.versions['bun']) return new Set();
  // In Bun this is the loader's own parser, but for the references.
  const { parseEnv } = process.getBuiltinModule('node:util');
  const written = new Map(sources.flatMap(({ text }) => Object.entries(parseEnv(text))));
  const isPreloaded = ([name, text = '']: [string, string | undefined]) =>
    process.env[name] ===
    text.replace(BUN_REFERENCE, (_, bare?: string, braced?: string, fallback: string = '') => {
      const other = bare ?? braced;
      // In `PORT=${PORT:-80}`, any other value than 80 is from outside.
      return other === undefined ? '$' : ((other === name ? undefined : process.env[other]) ?? fallback);
    });
  return new Set([...written].filter(isPreloaded).map(([name]) => name));
}
