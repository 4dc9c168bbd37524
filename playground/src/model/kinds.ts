import type { LintShell } from 'quahog/lint';

/** One way to read the text. Quahog knows a kind of file by its path. */
export interface Kind {
  label: string;
  path: string;
  syntax: 'shell' | 'json' | 'yaml' | 'dockerfile' | 'plain';
  shell?: LintShell;
  /** What gives such a file away when it is pasted. */
  sign?: RegExp;
}

/** The keys stand in links, so they never change. The first kind whose sign matches is the one. */
export const KINDS = {
  bash: { label: 'Bash', path: 'command.sh', syntax: 'shell', shell: 'bash', sign: /^#!.*bash/ },
  sh: { label: 'POSIX sh', path: 'command.sh', syntax: 'shell', shell: 'sh', sign: /^#!/ },
  'package-json': { label: 'package.json', path: 'package.json', syntax: 'json', sign: /^\s*\{\s*"/ },
  dockerfile: { label: 'Dockerfile', path: 'Dockerfile', syntax: 'dockerfile', sign: /^(?:FROM|RUN) /m },
  'github-actions': {
    label: 'GitHub Actions',
    path: '.github/workflows/ci.yml',
    syntax: 'yaml',
    sign: /^(?:jobs|runs):/m,
  },
  'gitlab-ci': { label: 'GitLab CI', path: '.gitlab-ci.yml', syntax: 'yaml', sign: /^ *(?:before_)?script:/m },
  compose: { label: 'Compose', path: 'compose.yaml', syntax: 'yaml', sign: /^services:/m },
  procfile: { label: 'Procfile', path: 'Procfile', syntax: 'plain', sign: /^(?:web|worker|release): /m },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const isKindName = (name: string): name is KindName => Object.hasOwn(KINDS, name);

export function guessKind(text: string): Kind {
  return Object.values<Kind>(KINDS).find(({ sign }) => sign?.test(text)) ?? KINDS.bash;
}
