import type { LintShell } from 'quahog/lint';

/** One way to read the text. Quahog knows a kind of file by its path. */
export interface Kind {
  label: string;
  path: string;
  syntax: 'shell' | 'json' | 'yaml' | 'dockerfile' | 'plain';
  shell?: LintShell;
  /** For a kind that no path leads to. */
  host?: 'markdown';
  /** What gives such a file away when it is pasted. */
  sign?: RegExp;
}

const yamlFile = (label: string, path: string, sign: RegExp): Kind => ({ label, path, syntax: 'yaml', sign });

/** A whole workflow or action, or only some steps, as people paste them. */
const WORKFLOW_SIGN = /^(?:jobs|runs):|^ *- +(?:run|uses):|^ *- +[\w-]+:.*\n(?: +[\w-]+:.*\n){0,9} +(?:run|uses):/m;

/** The keys stand in links, so they never change. The first kind whose sign matches is the one. */
export const KINDS = {
  bash: { label: 'Bash', path: 'command.sh', syntax: 'shell', shell: 'bash', sign: /^#!.*bash/ },
  sh: { label: 'POSIX sh', path: 'command.sh', syntax: 'shell', shell: 'sh', sign: /^#!/ },
  markdown: { label: 'Markdown', path: 'README.md', syntax: 'plain', host: 'markdown', sign: /^```/m },
  'package-json': { label: 'package.json', path: 'package.json', syntax: 'json', sign: /^\s*\{\s*"/ },
  dockerfile: { label: 'Dockerfile', path: 'Dockerfile', syntax: 'dockerfile', sign: /^(?:FROM|RUN) /m },
  circleci: yamlFile('CircleCI', '.circleci/config.yml', /^version: 2(?:\.1)?$/m),
  travis: yamlFile('Travis CI', '.travis.yml', /^language:/m),
  'azure-pipelines': yamlFile(
    'Azure Pipelines',
    'azure-pipelines.yml',
    /^(?:trigger|pool):|^steps:(?![^]*^ *(?:- +)?(?:run|uses):)/m,
  ),
  'bitbucket-pipelines': yamlFile('Bitbucket Pipelines', 'bitbucket-pipelines.yml', /^pipelines:/m),
  lefthook: yamlFile('Lefthook', 'lefthook.yml', /^pre-(?:commit|push):/m),
  'github-actions': yamlFile('GitHub Actions', '.github/workflows/ci.yml', WORKFLOW_SIGN),
  'gitlab-ci': yamlFile('GitLab CI', '.gitlab-ci.yml', /^ *(?:before_)?script:/m),
  compose: yamlFile('Compose', 'compose.yaml', /^services:/m),
  makefile: { label: 'Makefile', path: 'Makefile', syntax: 'plain', sign: /^[^\s:#][^\n:=]*:.*\n\t/m },
  procfile: { label: 'Procfile', path: 'Procfile', syntax: 'plain', sign: /^(?:web|worker|release): /m },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

export const isKindName = (name: string): name is KindName => Object.hasOwn(KINDS, name);

export function guessKind(text: string): Kind {
  return Object.values<Kind>(KINDS).find(({ sign }) => sign?.test(text)) ?? KINDS.bash;
}
