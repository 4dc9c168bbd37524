import { flatten, YamlFile, type Excerpt } from '@quahog/excerpts';
import { optionsAfter, type OptionChange } from '@quahog/semantic';
import type { Snippet } from '../snippets/snippet.js';
import { addOptionChanges, refusedMap } from './ci/items.js';
import { variablesSetBy } from './ci/sessions.js';
import type { Host } from './host.js';

/** In the order in which they run. */
const PHASES = [
  ...['before_install', 'install', 'before_script', 'script', 'before_cache', 'after_success', 'after_failure'],
  ...['before_deploy', 'deploy', 'after_deploy', 'after_script'],
];

/** In these phases, an item that ends in failure ends the job. That is no `errexit`: only its last status counts. */
const CHECKED_PHASES = ['before_install', 'install', 'before_script', 'before_deploy'];

/** How many of the items after a failed one are looked at. */
const MOST_FOLLOWING = 16;

const PLAIN_VARIABLE =
  /^TRAVIS_(?:BRANCH|TAG|COMMIT(?:_RANGE)?|OS_NAME|CPU_ARCH|DIST|REPO_SLUG|EVENT_TYPE|PULL_REQUEST(?:_\w+)?|(?:BUILD|JOB)_(?:DIR|ID|NUMBER)|\w+_VERSION)$/;

/** Travis gives each item to `eval` in one Bash, on Windows too. So an item must be complete, but its effects last. */
export const travis: Host = {
  paths: /(?:^|\/)\.travis\.ya?ml$/,
  read(file) {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) => readBuild(file, yaml, root));
  },
};

function readBuild(file: Excerpt, yaml: YamlFile, root: unknown): Snippet[] {
  // A list under `jobs` is short for `jobs.include`.
  const included = ['jobs', 'matrix'].flatMap((key) =>
    yaml.oneOrMany(yaml.get(root, key, 'include') ?? yaml.get(root, key)),
  );
  const jobs = [root, ...included];
  const texts: string[] = [];
  // A job takes what it lacks from the top level, so any setting may meet any command.
  const valuesOf = variablesSetBy(() => [...settingsOf(yaml, jobs), ...texts], PLAIN_VARIABLE);
  const entered = new Set<unknown>();
  const changesIn = new Map<unknown, OptionChange[]>();
  const snippets: Snippet[] = [];

  /** Gives the options that are on after a phase. */
  function readPhase(phase: string, node: unknown, before: readonly string[]): string[] {
    const start = before.map((name): OptionChange => [name, true]);
    const changes = new Map(changesIn.get(node));
    const items = changesIn.has(node) ? [] : itemsOf(yaml, phase, node, entered);
    for (const [index, item] of items.entries()) {
      // `skip` is a keyword, and `true` a value of YAML.
      const excerpt = yaml.isString(item) && yaml.text(item) !== 'skip' ? yaml.take(item) : undefined;
      const refused = refusedMap(file, yaml, item);
      if (refused) snippets.push(refused);
      if (!excerpt) continue;
      const following = CHECKED_PHASES.includes(phase) ? [] : items.slice(index + 1, index + 1 + MOST_FOLLOWING);
      snippets.push({
        excerpt,
        shell: { runner: 'bash' },
        start: { options: optionsAfter([...start, ...changes]), valuesOf },
        origin: { following: following.flatMap((next) => yaml.text(next) ?? []) },
      });
      texts.push(excerpt.text);
      addOptionChanges(changes, excerpt.text);
    }
    changesIn.set(node, [...changes]);
    return optionsAfter([...start, ...changes]);
  }

  for (const job of jobs) {
    let options: string[] = [];
    for (const phase of PHASES) options = readPhase(phase, yaml.get(job, phase) ?? yaml.get(root, phase), options);
  }
  return snippets;
}

function itemsOf(yaml: YamlFile, phase: string, node: unknown, entered: Set<unknown>): unknown[] {
  const items = flatten(yaml, node, entered);
  return phase === 'deploy' ? items.flatMap((provider) => flatten(yaml, yaml.get(provider, 'script'), entered)) : items;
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
