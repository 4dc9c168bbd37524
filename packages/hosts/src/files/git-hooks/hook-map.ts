import type { DataFile } from '@quahog/excerpts';
import type { LintShell, Snippet } from '../../snippets/snippet.js';

/** A map from the names of hooks to scripts for sh, as simple-git-hooks and Husky 4 have it. */
export function readHookMap(data: DataFile, map: unknown, runner: LintShell = 'sh'): Snippet[] {
  return data.entries(map).flatMap(([name, script]) => {
    const excerpt = HOOK_NAMES.includes(name) ? data.take(script) : undefined;
    return excerpt ? [{ excerpt, shell: { runner } }] : [];
  });
}

/** The hooks that Git runs in a working copy. */
export const HOOK_NAMES: readonly string[] = [
  ...['pre-commit', 'pre-merge-commit', 'prepare-commit-msg', 'commit-msg', 'post-commit'],
  ...['pre-applypatch', 'applypatch-msg', 'post-applypatch', 'pre-rebase', 'post-rewrite'],
  ...['post-checkout', 'post-merge', 'pre-push', 'pre-auto-gc', 'post-index-change', 'reference-transaction'],
  ...['sendemail-validate', 'fsmonitor-watchman'],
];
