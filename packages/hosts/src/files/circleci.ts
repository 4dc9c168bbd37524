import { flatten, mentions, YamlFile } from '@quahog/excerpts';
import { HOLE, type Start } from '@quahog/semantic';
import { maskedHolesIn } from '../snippets/holes.js';
import { shellStartedBy } from '../snippets/interpreters.js';
import { hasSyntaxError } from '../snippets/layers.js';
import type { LintShell, Snippet, SnippetShell } from '../snippets/snippet.js';
import { environmentOf } from '../snippets/variables.js';
import { maskTags, withoutTags } from './ci/circleci-tags.js';
import { runningOn, shellOfImage, systemOf } from './docker/images.js';
import type { Host } from './host.js';

const PLAIN_VARIABLE =
  /^(?:BASH_ENV|CIRCLE_(?:SHA1|BRANCH|TAG|BUILD_(?:NUM|URL)|NODE_(?:INDEX|TOTAL)|PROJECT_(?:REPO|USER)NAME|PR_NUMBER|WORKFLOW_ID))$/;

export const circleci: Host = {
  paths: /(?:^|\/)\.circleci\/[^/]+\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) => new Config(yaml, root, assumed).read());
  },
};

class Config {
  private readonly entered = new Set<unknown>();
  private readonly namesWindows: (node: unknown) => boolean;

  constructor(
    private readonly yaml: YamlFile,
    private readonly root: unknown,
    private readonly assumed: LintShell | undefined,
  ) {
    this.namesWindows = mentions(yaml, /^win(?:dows)?[/.-]|^windows$|^circleci\/windows/i);
  }

  read(): Snippet[] {
    const { yaml, root } = this;
    const under = (node: unknown, key: string) => yaml.values(yaml.get(node, key), key);
    // An orb that is written in the file has jobs and commands of its own.
    const owners = [root, ...under(root, 'orbs')];
    return [
      ...owners.flatMap((owner) =>
        under(owner, 'jobs').flatMap((job) => this.readBody(job, this.scopesOf(job, owner))),
      ),
      ...owners.flatMap((owner) => under(owner, 'commands').flatMap((command) => this.readBody(command, []))),
      ...under(root, 'workflows').flatMap((workflow) => this.readSteps(yaml.get(workflow, 'jobs'), [])),
    ];
  }

  /** The steps of a job or a command, and the defaults of its parameters that are steps. */
  private readBody(owner: unknown, scopes: readonly unknown[]): Snippet[] {
    const { yaml } = this;
    const defaults = yaml
      .values(yaml.get(owner, 'parameters'), 'parameters')
      .filter((parameter) => yaml.text(yaml.get(parameter, 'type')) === 'steps')
      .map((parameter) => yaml.get(parameter, 'default'));
    return [yaml.get(owner, 'steps'), ...defaults].flatMap((steps) => this.readSteps(steps, scopes));
  }

  /** A job, its executor and its first container: what may give a step its shell and its variables. */
  private scopesOf(job: unknown, owner: unknown): unknown[] {
    const { yaml } = this;
    const named = yaml.get(job, 'executor');
    const executor = yaml.get(owner, 'executors', yaml.text(named) ?? yaml.text(yaml.get(named, 'name')) ?? '');
    return [job, executor, yaml.items(yaml.get(job, 'docker') ?? yaml.get(executor, 'docker'))[0]];
  }

  /** Any list among the arguments of a step or of a workflow's job may be steps too, as under `when` and `pre-steps`. */
  private readSteps(list: unknown, scopes: readonly unknown[]): Snippet[] {
    const { yaml } = this;
    return flatten(yaml, list, this.entered).flatMap((step) => {
      const run = yaml.get(step, 'run') ?? yaml.get(step, 'deploy');
      const command = yaml.text(run) === undefined ? yaml.get(run, 'command') : run;
      if (command !== undefined) return this.readCommand(command, [run, ...scopes]) ?? [];
      const lists = yaml.values(step, 'step').flatMap((args) => yaml.values(args, 'arguments'));
      return lists
        .filter((inner) => yaml.isList(inner))
        .flatMap((inner) => yaml.following(step, () => this.readSteps(inner, scopes)));
    });
  }

  private readCommand(command: unknown, scopes: readonly unknown[]): Snippet | undefined {
    const { yaml } = this;
    const started = this.shellOf(scopes);
    const written = started && yaml.take(command);
    if (!written) return undefined;
    const hasTags = !/^2(?:\.0)?$/.test(yaml.text(yaml.get(this.root, 'version')) ?? '');
    const excerpt = hasTags ? withoutTags(written) : written;
    const valuesOf = (name: string) => this.first(scopes, 'environment', name).map(maskTags);
    const { options, ...shell } = started;
    return runningOn(systemOf(this.first(scopes, 'image')[0], this.assumed), {
      excerpt,
      holes: maskedHolesIn(excerpt.text),
      shell,
      start: { options, valuesOf: environmentOf(valuesOf, PLAIN_VARIABLE) },
      // A parameter often holds a whole piece of script.
      origin: { isFragment: excerpt.text.includes(HOLE) && hasSyntaxError(excerpt.text) },
    });
  }

  /** Nothing for a shell that cannot be read. The default on Windows is PowerShell. */
  private shellOf(scopes: readonly unknown[]): (SnippetShell & Pick<Start, 'options'>) | undefined {
    const { yaml } = this;
    const [, job, executor] = scopes;
    const named = [...scopes, yaml.get(job, 'executor')].flatMap(
      (scope) => yaml.text(yaml.get(scope, 'shell')) ?? [],
    )[0];
    if (named?.includes('<<')) return { runner: 'bash', mayBeForeign: true };
    if (named) {
      const started = shellStartedBy(named.split(/\s+/));
      return started && { runner: started.program ?? 'sh', options: started.options };
    }
    const machine = [job, executor].flatMap((scope) =>
      ['executor', 'machine', 'resource_class'].map((key) => yaml.get(scope, key)),
    );
    if (machine.some(this.namesWindows)) return undefined;
    const isChosenLater = job === undefined || machine.some((node) => yaml.text(node)?.includes('<<'));
    return {
      ...shellOfImage(this.first(scopes, 'image')[0], this.assumed),
      mayBeForeign: isChosenLater && this.namesWindows(this.root),
      options: ['errexit', 'pipefail'],
    };
  }

  /** The text at a path in the first scope that has one, as a list of one or none. */
  private first(scopes: readonly unknown[], ...path: string[]): string[] {
    return scopes.flatMap((scope) => this.yaml.text(this.yaml.get(scope, ...path)) ?? []).slice(0, 1);
  }
}
