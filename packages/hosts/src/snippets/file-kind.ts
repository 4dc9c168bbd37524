/** The kinds of file in the first release. A program may list them all, so the type never grows; `FileKind` does. */
export type HostName =
  'shell-script' | 'package-json' | 'github-actions' | 'gitlab-ci' | 'compose' | 'dockerfile' | 'procfile';

/** A kind of file that holds commands. This type grows with each release, so do not list its members. */
export type FileKind =
  | HostName
  | 'makefile'
  | 'husky'
  | 'lefthook'
  | 'lint-staged'
  | 'simple-git-hooks'
  | 'circleci'
  | 'azure-pipelines'
  | 'travis'
  | 'bitbucket-pipelines'
  | 'pre-commit'
  | 'devcontainer'
  | 'readthedocs'
  | 'cirrus'
  | 'drone'
  | 'taskfile'
  | 'kubernetes'
  | 'markdown'
  | 'json'
  | 'yaml';
