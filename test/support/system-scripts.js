import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';

function startOf(path) {
  const head = Buffer.alloc(80);
  const file = openSync(path, 'r');
  const length = readSync(file, head);
  closeSync(file);
  return head.toString('latin1', 0, length);
}

function isScript(path) {
  try {
    return (
      /\.(?:ba)?sh$|bash-completion\/(?:completions\/|bash_completion)/.test(path) ||
      /^#! ?\S*\/(?:env +)?(?:ba|da)?sh\b/.test(startOf(path))
    );
  } catch {
    return false;
  }
}

/** The bash and sh scripts below the given folders. They are for reading only. */
export function systemScripts(folders) {
  return folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter(isScript)
    .sort()
    .map((path) => ({ path, source: readFileSync(path, 'utf8') }));
}
