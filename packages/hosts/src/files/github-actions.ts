import { isPlainText } from './variables.js';
import type { Runner, Shell, Snippet } from '../snippets/snippet.js';
import { shOfImage } from './docker/images.js';
import { holesBetween } from '../snippets/holes.js';
import type { Host } from './host.js';
import { interpreterOf, shellNamed } from '../snippets/interpreters.js';
import { YamlFile } from '../formats/yaml/document.js';
import { mentions } from '../formats/yaml/mentions.js';

/** The runner's own paths, numbers and Git names, none of which holds a blank or a pattern. */
const PLAIN_VARIABLE =
  /^(?:GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY|WORKSPACE|(?:ACTION|EVENT)_PATH|EVENT_NAME|JOB|SHA|REF|REF_(?:NAME|TYPE)|(?:HEAD|BASE)_REF|REPOSITORY(?:_OWNER)?|RUN_(?:ID|NUMBER|ATTEMPT)|(?:SERVER|API)_URL)|RUNNER_(?:OS|ARCH|TEMP|TOOL_CACHE))$/;

/** A condition that keeps a step away from Windows, unless an `||` or a `!` undoes it. */
const NOT_ON_WINDOWS = /runner\.os\s*!=\s*'windows'|(?:runner|matrix)\.os\s*(?:==|,)\s*'(?:linux|ubuntu|macos)/i;

/** `matrix.os == 'windows-latest'` and `startsWith(matrix.os, 'windows')` tell of a runner that the file may not list. */
const ON_WINDOWS = /(?:==|,)\s*'windows/i;

export const githubActions: Host = {
  paths: /(?:^|\/)(?:\.github\/workflows\/[^/]+|action)\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    const namesWindows = mentions(yaml, /windows|\bwin(?:32|64|-|\d|$)/i);

    function defaultsOf(workflow: unknown, job: unknown): Defaults {
      const named = [job, workflow]
        .map((scope) => yaml.text(yaml.get(scope, 'defaults', 'run', 'shell')))
        .find(Boolean);
      const container = yaml.get(job, 'container');
      const image = yaml.text(container) ?? yaml.text(yaml.get(container, 'image'));
      const runsOn = yaml.get(job, 'runs-on');
      const isChosen = yaml.oneOrMany(runsOn).some((label) => yaml.text(label)?.includes('${{'));
      const sh = assumed ? 'sh' : shOfImage(image);
      return {
        named,
        sh,
        // A container runs sh. An expression for its image may come out empty, and then there is none.
        usual: image && !image.startsWith('${{') ? sh : (assumed ?? 'bash'),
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
        return yaml.items(steps).flatMap((step) => {
          const runner = shellOf(yaml, step, defaults);
          return (runner && readStep(yaml, [step, job, root], runner)) ?? [];
        });
      });
    });
  },
};

/** What a job says of the steps that have no `shell`. */
interface Defaults {
  named: string | undefined;
  /** The program behind the name `sh`. */
  sh: Shell;
  usual: Shell;
  mayBeWindows: boolean;
}

function shellOf(yaml: YamlFile, step: unknown, defaults: Defaults): Runner | undefined {
  const named = yaml.text(yaml.get(step, 'shell')) || defaults.named;
  // It may be a template, such as `bash -el {0}`.
  if (named) {
    const shell = shellNamed(interpreterOf(named.split(/\s+/)));
    return shell === 'sh' ? defaults.sh : shell;
  }

  // Windows runs PowerShell.
  const condition = yaml.text(yaml.get(step, 'if')) ?? '';
  const avoidsWindows = NOT_ON_WINDOWS.test(condition) && !/\|\||!(?!=)/.test(condition);
  const mayBeWindows = defaults.mayBeWindows || ON_WINDOWS.test(condition);
  return mayBeWindows && !avoidsWindows ? 'unknown' : defaults.usual;
}

/** `scopes` are the step, its job and the workflow. */
function readStep(yaml: YamlFile, scopes: unknown[], runner: Runner): Snippet | undefined {
  const run = yaml.get(scopes[0], 'run');
  const excerpt = yaml.claim(run) ? yaml.excerpt(run) : undefined;
  const isPlainVariable = (name: string) => {
    const value = scopes.map((scope) => yaml.text(yaml.get(scope, 'env', name))).find((text) => text !== undefined);
    return value === undefined ? PLAIN_VARIABLE.test(name) : isPlainText(value) && !value.includes('${{');
  };
  return excerpt && { excerpt, runner, holes: holesBetween(excerpt.text, '${{', '}}'), isPlainVariable };
}
