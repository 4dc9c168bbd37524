import { flatten, YamlFile } from '@quahog/excerpts';
import type { Snippet } from '../snippets/snippet.js';
import { variablesSetBy } from './ci/sessions.js';
import type { Host } from './host.js';

/** In these phases, a command that fails ends the job. */
const CHECKED_PHASES = ['before_install', 'install', 'before_script', 'before_deploy'];
const PHASES = [
  ...CHECKED_PHASES,
  'script',
  'before_cache',
  'after_success',
  'after_failure',
  'after_deploy',
  'after_script',
];

const PLAIN_VARIABLE =
  /^TRAVIS_(?:BRANCH|TAG|COMMIT(?:_RANGE)?|OS_NAME|CPU_ARCH|DIST|REPO_SLUG|EVENT_TYPE|PULL_REQUEST(?:_\w+)?|(?:BUILD|JOB)_(?:DIR|ID|NUMBER)|\w+_VERSION)$/;

/** Travis gives each item to `eval` in one Bash, on Windows too. So an item must be complete, but its variables last. */
export const travis: Host = {
  paths: /(?:^|\/)\.travis\.ya?ml$/,
  read(file) {
    const yaml = new YamlFile(file);
    const entered = new Set<unknown>();
    return yaml.roots.flatMap((root): Snippet[] => {
      const jobs = [root, ...['jobs', 'matrix'].flatMap((key) => yaml.oneOrMany(yaml.get(root, key, 'include')))];
      const commands = jobs.flatMap((job) => [
        ...PHASES.flatMap((phase) => flatten(yaml, yaml.get(job, phase), entered).map((node) => ({ node, phase }))),
        ...deployScriptsOf(yaml, job, entered).map((node) => ({ node, phase: 'deploy' })),
      ]);
      // A job takes what it lacks from the top level, so any setting may meet any command.
      const scripts = () => [...settingsOf(yaml, jobs), ...commands.flatMap(({ node }) => yaml.text(node) ?? [])];
      const valuesOf = variablesSetBy(scripts, PLAIN_VARIABLE);
      return commands.flatMap(({ node, phase }) => {
        // `skip` is a keyword, and `true` a value of YAML.
        const excerpt = yaml.isString(node) && yaml.text(node) !== 'skip' ? yaml.take(node) : undefined;
        const options = CHECKED_PHASES.includes(phase) ? ['errexit'] : [];
        return excerpt ? [{ excerpt, shell: { runner: 'bash' }, start: { options, valuesOf } }] : [];
      });
    });
  },
};

function deployScriptsOf(yaml: YamlFile, job: unknown, entered: Set<unknown>): unknown[] {
  return flatten(yaml, yaml.get(job, 'deploy'), entered).flatMap((provider) =>
    flatten(yaml, yaml.get(provider, 'script'), entered),
  );
}

/** Each setting under `env` as shell assignments. It may be `A=1 B=2`, a map, a list of them, or such under `global`. */
function settingsOf(yaml: YamlFile, jobs: readonly unknown[]): string[] {
  const entered = new Set<unknown>();
  return jobs
    .map((job) => yaml.get(job, 'env'))
    .flatMap((env) => [env, ...['global', 'jobs', 'matrix'].map((key) => yaml.get(env, key))])
    .flatMap((node) => flatten(yaml, node, entered))
    .flatMap(
      (node) => yaml.text(node) ?? yaml.entries(node).map(([name, value]) => `${name}=${yaml.text(value) ?? ''}`),
    );
}
