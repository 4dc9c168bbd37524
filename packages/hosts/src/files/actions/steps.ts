import type { YamlFile } from '../../formats/yaml/document.js';
import { holesBetween } from '../../snippets/holes.js';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { addValue, variableFacts } from '../../snippets/variables.js';
import { Contexts, PLAIN_VARIABLE } from './contexts.js';
import { textsOf, valuesOfHole } from './expressions.js';
import { machineOf, windowsGiven, type Machine } from './machine.js';
import { eitherShell, shellOf } from './shells.js';

/** `echo "NAME=value" >> "$GITHUB_ENV"` sets a variable for the steps that follow. */
const SETS_VARIABLE = /\becho (["']?)(\w+)=(.{0,200}?)\1 *>> *"?\$\{?GITHUB_ENV\b/g;

/** One job, or the `runs` of a composite action. */
interface Job {
  node: unknown;
  machine: Machine;
  /** From `defaults.run.shell`. */
  shell: string;
  /** What the steps write to `$GITHUB_ENV`. */
  exported: Map<string, string[]>;
}

/** The `run` steps of one workflow or action. A step that jobs share through an alias is read once. */
export class Steps {
  private readonly contexts: Contexts;
  private readonly snippets = new Map<unknown, Snippet>();

  constructor(
    private readonly yaml: YamlFile,
    private readonly root: unknown,
    private readonly assumed: LintShell | undefined,
  ) {
    this.contexts = new Contexts(yaml, root);
  }

  read(): Snippet[] {
    const { yaml, root } = this;
    const jobs = yaml.entries(yaml.get(root, 'jobs')).map(([, job]) => job);
    for (const node of [...jobs, yaml.get(root, 'runs')]) {
      const shell = [node, root].map((scope) => yaml.text(yaml.get(scope, 'defaults', 'run', 'shell'))).find(Boolean);
      const machine = machineOf(yaml, node, this.contexts.of(node), this.assumed);
      this.readList(yaml.get(node, 'steps'), { node, machine, shell: shell ?? '', exported: new Map() });
    }
    return [...this.snippets.values()];
  }

  private readList(steps: unknown, job: Job): void {
    const { yaml } = this;
    // A shared list is read again only for another kind of machine.
    if (!yaml.claim(steps, JSON.stringify([job.machine, job.shell === '']))) return;
    for (const step of yaml.items(steps)) {
      this.readStep(step, job);
      yaml.following(step, () => this.readList(yaml.get(step, 'parallel'), job));
    }
  }

  private readStep(step: unknown, job: Job): void {
    const { yaml, contexts, snippets } = this;
    const run = yaml.get(step, 'run');
    if (yaml.text(run) === undefined) return;
    const scopes = [step, job.node, this.root];
    const context = contexts.of(job.node, scopes);
    const windows = windowsGiven(yaml.text(yaml.get(step, 'if')) ?? '', job.machine.windows);
    const names = textsOf(yaml.text(yaml.get(step, 'shell')) || job.shell, context);
    const shell = shellOf(names, { ...job.machine, windows }, this.assumed);

    const shared = snippets.get(run);
    if (shared) return void snippets.set(run, { ...shared, ...eitherShell(shared, shell) });
    const excerpt = yaml.excerpt(run);
    if (!excerpt) return;

    const { text } = excerpt;
    for (const [, , name = '', value = ''] of text.matchAll(SETS_VARIABLE)) {
      for (const each of textsOf(value, context)) addValue(job.exported, name, each);
    }
    const valueIn = (scope: unknown, name: string) => yaml.text(yaml.get(scope, 'env', name));
    const valuesOf = (name: string) => {
      const owners = [...scopes, yaml.get(job.node, 'container')];
      const written = owners.map((scope) => valueIn(scope, name)).find((value) => value !== undefined);
      const exported = valueIn(step, name) === undefined ? job.exported.get(name) : undefined;
      return [...(written === undefined ? [] : textsOf(written, context)), ...(exported ?? [])];
    };
    snippets.set(run, {
      excerpt,
      ...shell,
      holes: holesBetween(text, '${{', '}}').map((hole) => ({
        ...hole,
        values: valuesOfHole(text.slice(hole.start, hole.end), context),
      })),
      ...variableFacts(valuesOf, PLAIN_VARIABLE),
      definitionsOf: (path) => contexts.definitionsOf(path, job.node, scopes),
    });
  }
}
