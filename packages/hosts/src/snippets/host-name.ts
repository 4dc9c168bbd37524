/** The kinds of file in the first release. A program may list them all, so the type never grows; `FileKind` does. */
export type HostName =
  | 'shell-script'
  | 'package-json'
  | 'github-actions'
  | 'gitlab-ci'
  | 'compose'
  | 'dockerfile'
  | 'procfile'
  | 'json'
  | 'yaml';

/** A kind of file that holds commands. Later releases add more. */
export type FileKind = HostName;
