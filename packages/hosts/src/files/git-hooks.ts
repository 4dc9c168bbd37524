import { guessFormat, openData, type DataFile, type Excerpt } from '@quahog/excerpts';
import { shebangWordsOf, shellStartedBy } from '../snippets/interpreters.js';
import type { Snippet } from '../snippets/snippet.js';
import { HOOK_NAMES, readHookMap } from './git-hooks/hook-map.js';
import { readLefthookJobs } from './git-hooks/lefthook-jobs.js';
import { readEntries } from './git-hooks/pre-commit-entries.js';
import { readStagedTasks } from './git-hooks/staged-tasks.js';
import type { FileFacts, Host } from './host.js';

const HUSKY_CONFIG = /(?:^|\/)\.huskyrc(?:\.json|\.ya?ml)?$/;

export const husky: Host = {
  paths: new RegExp(String.raw`(?:^|/)\.husky/(?:${HOOK_NAMES.join('|')})$|${HUSKY_CONFIG.source}`),
  read(file, assumed, facts: FileFacts = {}) {
    if (HUSKY_CONFIG.test(facts.path ?? ''))
      return readConfig(file, facts, (data, root) => readHookMap(data, data.get(root, 'hooks'), assumed));
    const shebang = shebangWordsOf(file.text);
    const named = shebang && shellStartedBy(shebang);
    if (shebang && !named) return [];
    // Husky runs a hook with `sh -e`. Before version 9, a hook that did not source husky.sh kept its shebang's shell.
    const shell = { runner: assumed ?? 'sh', isGuessed: named?.program === 'bash' };
    return [{ excerpt: file, shell, start: { options: ['errexit'] } }];
  },
};

export const lefthook: Host = {
  paths: /(?:^|\/)\.?lefthook(?:-local)?\.(?:ya?ml|jsonc?)$/,
  read: (file, assumed = 'sh', facts) => readConfig(file, facts, (data, root) => readLefthookJobs(data, root, assumed)),
};

export const lintStaged: Host = {
  paths: /(?:^|\/)\.lintstagedrc(?:\.json|\.ya?ml)?$/,
  read: (file, _, facts) => readConfig(file, facts, readStagedTasks),
};

export const simpleGitHooks: Host = {
  paths: /(?:^|\/)\.?simple-git-hooks\.json$/,
  read: (file, assumed, facts) => readConfig(file, facts, (data, root) => readHookMap(data, root, assumed)),
};

export const preCommit: Host = {
  paths: /(?:^|\/)\.pre-commit-(?:config|hooks)\.ya?ml$/,
  read: (file) => readEntries(openData(file, 'yaml')),
};

function readConfig(
  file: Excerpt,
  { path = '' }: FileFacts = {},
  read: (data: DataFile, root: unknown) => Snippet[],
): Snippet[] {
  const data = openData(file, guessFormat(path, file.text));
  return data.roots.flatMap((root) => read(data, root));
}
