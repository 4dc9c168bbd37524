export type HostName =
  'shell-script' | 'package-json' | 'github-actions' | 'gitlab-ci' | 'compose' | 'dockerfile' | 'procfile';
