import type { YamlFile } from '@quahog/excerpts';
import { holesBetween } from '../../snippets/holes.js';
import { amend, type LintShell, type Snippet, type SnippetStart } from '../../snippets/snippet.js';
import { environmentOf, type ValuesOf } from '../../snippets/variables.js';
import { Contexts, PLAIN_VARIABLE } from './contexts.js';
import type { Context } from './evaluate.js';
import { Exported } from './exported.js';
import { textsOf } from './expressions.js';
import { inputSnippets, runnerUsedBy } from './inputs.js';
import { machinesOf, type Machine } from './machine.js';
import { placesOfSteps } from './places.js';
import { eitherShell, shellOf, type StepShell } from './shells.js';

/** One job, or the `runs` of a composite action. */
interface Job {
  node: unknown;
  machines: Machine[];
  /** From `defaults.run.shell`. */
  shell: string;
  exported: Exported;
  /** The latest of its steps that has been read. */
  last?: Snippet;
}

/** What a step starts with. */
interface StepState {
  context: Context;
  start: SnippetStart;
  /** What a value of `shell` gives on the machines where the step runs. */
  shellNamed(name: string): StepShell;
}

/** The commands in the steps of one workflow or action. A step that jobs share through an alias is read once. */
export class Steps {
  private readonly contexts: Contexts;
  private readonly snippets = new Map<unknown, Snippet>();
  private readonly inputs: Snippet[] = [];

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
    for (const node of [...jobs, yaml.get(root, 'runs')]) this.readJob(node, yaml.get(node, 'steps'));
    // A part that was cut from a workflow is one job, or only a list of steps.
    if (jobs.length === 0) this.readJob(root, yaml.get(root, 'steps') ?? root);
    let places: ReturnType<typeof placesOfSteps> | undefined;
    const placeOf = (run: unknown) => (places ??= placesOfSteps(yaml, root, this.contexts)).get(run);
    const steps = [...this.snippets].map(([run, step]) => amend(step, { origin: { place: () => placeOf(run) } }));
    return [...steps, ...this.inputs];
  }

  private readJob(node: unknown, steps: unknown): void {
    const { yaml, root } = this;
    const shell = [node, root].map((scope) => yaml.text(yaml.get(scope, 'defaults', 'run', 'shell'))).find(Boolean);
    const machines = machinesOf(yaml, node, this.contexts.of(node), this.assumed);
    this.readList(steps, { node, machines, shell: shell ?? '', exported: new Exported() });
  }

  private readList(steps: unknown, job: Job): void {
    const { yaml } = this;
    // A shared list is read again only for another kind of machine.
    if (!yaml.claim(steps, kindOf(job))) return;
    for (const step of yaml.items(steps)) {
      this.readStep(step, job);
      this.readInputs(step, job);
      yaml.following(step, () => this.readList(yaml.get(step, 'parallel'), job));
    }
  }

  private readStep(step: unknown, job: Job): void {
    const { yaml, snippets } = this;
    const run = yaml.get(step, 'run');
    if (yaml.text(run) === undefined) return;
    const { context, start, shellNamed } = this.stateOf(step, job);
    const { options, ...shell } = shellNamed(yaml.text(yaml.get(step, 'shell')) || job.shell);

    const shared = snippets.get(run);
    if (shared) return void snippets.set(run, { ...shared, shell: eitherShell(shared.shell, shell) });
    const excerpt = yaml.excerpt(run);
    if (!excerpt) return;

    const holes = holesBetween(excerpt.text, '${{', '}}');
    job.last = { excerpt, holes, shell, start: { ...start, options }, origin: { previous: job.last } };
    job.exported.add(job.last, context);
    snippets.set(run, job.last);
  }

  private readInputs(step: unknown, job: Job): void {
    const { yaml } = this;
    const runner = runnerUsedBy(yaml.text(yaml.get(step, 'uses')));
    if (!runner) return;
    const { start, shellNamed } = this.stateOf(step, job);
    const shell = runner.shell(yaml.text(yaml.get(step, 'with', 'shell')), shellNamed);
    for (const value of runner.inputs.flatMap((name) => yaml.take(yaml.get(step, 'with', name)) ?? [])) {
      for (const snippet of inputSnippets(value, runner, shell)) this.inputs.push(amend(snippet, { start }));
    }
  }

  private stateOf(step: unknown, job: Job): StepState {
    const { yaml, contexts } = this;
    const scopes = [step, job.node, this.root];
    const exported = job.exported.soFar();
    const context = withExported(contexts.of(job.node, scopes), exported);
    const condition = yaml.text(yaml.get(step, 'if')) ?? '';
    return {
      context,
      start: {
        valuesOf: environmentOf((name) => this.valuesOf(name, scopes, exported, context), PLAIN_VARIABLE),
        definitionsOf: (path) => contexts.definitionsOf(path, job.node, scopes),
      },
      shellNamed: (shell) => shellOf({ shell, condition, context }, job.machines, this.assumed),
    };
  }

  /** The innermost `env` counts. What a step writes to `$GITHUB_ENV` outranks all but a step's own. */
  private valuesOf(name: string, scopes: readonly unknown[], exported: ValuesOf, context: Context): string[] {
    const { yaml } = this;
    const owners = [...scopes, yaml.get(scopes[1], 'container')];
    const [own, ...outer] = owners.map((owner) => yaml.text(yaml.get(owner, 'env', name)));
    if (own !== undefined) return textsOf(own, context);
    const written = outer.find((value) => value !== undefined);
    return [...(written === undefined ? [] : textsOf(written, context)), ...exported(name)];
  }
}

/** What earlier steps write to `$GITHUB_ENV` shows in the `env` context too. */
function withExported(context: Context, exported: ValuesOf): Context {
  return (path) => {
    const name = path.startsWith('env.') ? path.slice('env.'.length) : '';
    return [...context(path), ...new Set([...exported(name.toUpperCase()), ...exported(name)])];
  };
}

/** One of a few names, so that a list which any number of jobs share is read only a few times. */
function kindOf({ machines, shell }: Job): string {
  const systems = new Set(machines.map(({ windows }) => windows));
  return [
    ...[...systems].sort(),
    machines[0]?.container,
    machines[0]?.system.sh,
    shell && !shell.includes('bash'),
  ].join();
}
