import type { DataFile } from '../../formats/data-file.js';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { HOOK_NAMES } from './hook-names.js';

/** A map from the names of hooks to scripts for sh, as simple-git-hooks and Husky 4 have it. */
export function readHookMap(data: DataFile, map: unknown, runner: LintShell = 'sh'): Snippet[] {
  return data.entries(map).flatMap(([name, script]) => {
    const excerpt = HOOK_NAMES.includes(name) ? data.take(script) : undefined;
    return excerpt ? [{ excerpt, runner }] : [];
  });
}
