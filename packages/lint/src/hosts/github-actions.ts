import { isPlainText } from '../analysis/plain-values.js';
import type { LintShell, Snippet } from '../engine/snippet.js';
import { holesBetween } from './holes.js';
import type { Host } from './host.js';
import { interpreterOf, shellNamed } from './interpreters.js';
import { YamlFile } from './yaml/document.js';
import { mentions } from './yaml/mentions.js';

/** The runner's own paths, numbers and Git names, none of which holds a blank or a pattern. */
const PLAIN_VARIABLE =
  /^(?:GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY|WORKSPACE|(?:ACTION|EVENT)_PATH|EVENT_NAME|JOB|SHA|REF|REF_(?:NAME|TYPE)|(?:HEAD|BASE)_REF|REPOSITORY(?:_OWNER)?|RUN_(?:ID|NUMBER|ATTEMPT)|(?:SERVER|API)_URL)|RUNNER_(?:OS|ARCH|TEMP|TOOL_CACHE))$/;

/** A condition that keeps a step away from Windows, unless an `||` or a `!` undoes it. */
const NOT_ON_WINDOWS = /runner\.os\s*!=\s*'windows'|(?:runner|matrix)\.os\s*==\s*'(?:linux|ubuntu|macos)/i;

export const githubActions: Host = {
  paths: /(?:^|\/)(?:\.github\/workflows\/[^/]+|action)\.ya?ml$/,
  read(file, usualShell = 'bash') {
    const yaml = new YamlFile(file);
    const namesWindows = mentions(yaml, /windows|\bwin(?:32|64|-|\d|$)/i);

    /** Without a `shell`, Windows runs PowerShell and a container runs sh. */
    function defaultsOf(workflow: unknown, job: unknown): Defaults {
      const named = [job, workflow]
        .map((scope) => yaml.text(yaml.get(scope, 'defaults', 'run', 'shell')))
        .find(Boolean);
      if (named) return { shell: shellOf(named) };
      if (yaml.get(job, 'container')) return { shell: 'sh' };
      const runsOn = yaml.get(job, 'runs-on');
      const isChosen = yaml.oneOrMany(runsOn).some((label) => yaml.text(label)?.includes('${{'));
      return {
        shell: usualShell,
        mayBeWindows: namesWindows(runsOn) || (isChosen && namesWindows(yaml.get(job, 'strategy'))),
      };
    }

    return yaml.roots.flatMap((root) => {
      const jobs = yaml.entries(yaml.get(root, 'jobs')).map(([, job]) => job);
      // The steps of a composite action stand under `runs`.
      return [...jobs, yaml.get(root, 'runs')].flatMap((job) => {
        const defaults = defaultsOf(root, job);
        const steps = yaml.get(job, 'steps');
        if (!yaml.claim(steps, JSON.stringify(defaults))) return [];
        return yaml.items(steps).flatMap((step) => readStep(yaml, [step, job, root], defaults) ?? []);
      });
    });
  },
};

interface Defaults {
  shell: LintShell | undefined;
  mayBeWindows?: boolean;
}

/** `scopes` are the step, its job and the workflow. */
function readStep(yaml: YamlFile, scopes: unknown[], defaults: Defaults): Snippet | undefined {
  const [step] = scopes;
  const named = yaml.text(yaml.get(step, 'shell'));
  const condition = yaml.text(yaml.get(step, 'if')) ?? '';
  const avoidsWindows = NOT_ON_WINDOWS.test(condition) && !/\|\||!\s*\(/.test(condition);
  const needsWindows = /runner\.os\s*==\s*'windows'/i.test(condition);
  const isPowerShell =
    (defaults.mayBeWindows && !avoidsWindows) || (defaults.mayBeWindows !== undefined && needsWindows);
  const runner = named ? shellOf(named) : isPowerShell ? undefined : defaults.shell;

  const run = yaml.get(step, 'run');
  const excerpt = runner && yaml.claim(run) ? yaml.excerpt(run) : undefined;
  if (!runner || !excerpt) return undefined;
  const isPlainVariable = (name: string) => {
    const value = scopes.map((scope) => yaml.text(yaml.get(scope, 'env', name))).find((text) => text !== undefined);
    return value === undefined ? PLAIN_VARIABLE.test(name) : isPlainText(value) && !value.includes('${{');
  };
  return { excerpt, runner, holes: holesBetween(excerpt.text, '${{', '}}'), isPlainVariable };
}

/** `bash`, or a template such as `bash -el {0}`. */
function shellOf(setting: string): LintShell | undefined {
  return shellNamed(interpreterOf(setting.split(/\s+/)));
}
