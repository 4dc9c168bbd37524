/** The hooks that Git runs in a working copy. */
export const HOOK_NAMES: readonly string[] = [
  ...['pre-commit', 'pre-merge-commit', 'prepare-commit-msg', 'commit-msg', 'post-commit'],
  ...['pre-applypatch', 'applypatch-msg', 'post-applypatch', 'pre-rebase', 'post-rewrite'],
  ...['post-checkout', 'post-merge', 'pre-push', 'pre-auto-gc', 'post-index-change', 'reference-transaction'],
  ...['sendemail-validate', 'fsmonitor-watchman'],
];
