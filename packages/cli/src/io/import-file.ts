// Code from V8's code cache cannot call `import()`, so this file stays outside the command's bundle.
import { pathToFileURL } from 'node:url';

/** Runs a user's ES module or CommonJS one, and gives its exports. */
export function importFile<Exports>(path: string): Promise<Exports> {
  return import(pathToFileURL(path).href);
}
