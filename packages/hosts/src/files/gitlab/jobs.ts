import { byPosition, firstItems, inheritance, SpanSet, type Inherited, type YamlFile } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { isSeq } from 'yaml';
import { holesBetween, maskHoles } from '../../snippets/holes.js';
import { addValue } from '../../snippets/variables.js';

/** Top-level keys that are no jobs. */
const NOT_JOBS = new Set(['variables', 'include', 'stages', 'workflow', 'spec', 'default']);

export interface Job {
  name: string;
  node: unknown;
}

/** The inputs of a component, and then those of a job or a step, which GitLab fills in before the shell starts. */
export function inputsIn(text: string): Span[] {
  const ofComponent = holesBetween(text, '$[[', ']]');
  const ofJob = holesBetween(maskHoles(text, ofComponent), '${{', '}}');
  const inJob = new SpanSet(ofJob);
  return [...ofComponent.filter((span) => !inJob.overlaps(span)), ...ofJob].sort(byPosition);
}

/** The settings of each job in one document, after anchors, `extends`, `!reference` and `default`. */
export class Jobs {
  private readonly inherited: Inherited;
  private readonly targets = new Map<unknown, unknown>();
  private readonly tables = new Map<unknown, Map<string, string[]>>();

  constructor(
    private readonly yaml: YamlFile,
    private readonly root: unknown,
  ) {
    this.inherited = inheritance(yaml, {
      basesOf: (job) =>
        firstItems(yaml, yaml.get(job, 'extends'))
          .map((name) => yaml.get(root, yaml.text(name) ?? ''))
          .reverse(),
      resolve: (node) => this.resolve(node),
    });
  }

  /** The jobs that run. */
  visible(): Job[] {
    return this.all().filter(({ name }) => !name.startsWith('.'));
  }

  /** What only jobs can use, in this file or another. Scripts at the top level are the old spelling of `default`. */
  templates(): Job[] {
    const defaults = [this.yaml.get(this.root, 'default'), this.root].map((node) => ({ name: 'default', node }));
    return [...this.all().filter(({ name }) => name.startsWith('.')), ...defaults];
  }

  private all(): Job[] {
    return this.yaml.entries(this.root).flatMap(([name, node]) => (NOT_JOBS.has(name) ? [] : [{ name, node }]));
  }

  /** What a `!reference` leads to, which is nothing if that is in another file. Any other node stays. */
  resolve(node: unknown): unknown {
    const { yaml, targets } = this;
    if (!isSeq(node) || node.tag !== '!reference') return node;
    if (!targets.has(node)) {
      targets.set(node, undefined);
      const [name = '', ...path] = yaml.items(node).map((key) => yaml.text(key) ?? '');
      targets.set(node, this.inherited(yaml.get(this.root, name), ...path));
    }
    return targets.get(node);
  }

  own({ node }: Job, ...path: string[]): unknown {
    return this.inherited(node, ...path);
  }

  /** A job's own setting, or else the default. */
  setting(job: Job, key: string, ...path: string[]): unknown {
    const own = this.own(job, key, ...path);
    if (own !== undefined || !this.inherits(job, 'default', key)) return own;
    return this.inherited(this.root, 'default', key, ...path) ?? this.inherited(this.root, key, ...path);
  }

  /** The values that a job may give to a variable. Those of a matrix outrank the rest, and a rule may set another. */
  valuesOf(job: Job, name: string): string[] {
    const inMatrix = this.tableOf(this.own(job, 'parallel', 'matrix')).get(name);
    if (inMatrix) return inMatrix;
    const own = this.own(job, 'variables', name);
    const seesGlobal = own === undefined && this.inherits(job, 'variables', name);
    const rules = [this.own(job, 'rules'), seesGlobal ? this.inherited(this.root, 'workflow', 'rules') : undefined];
    return [
      ...this.textsOf(seesGlobal ? this.inherited(this.root, 'variables', name) : own),
      ...rules.flatMap((list) => this.tableOf(list, 'variables').get(name) ?? []),
    ];
  }

  /** `inherit` turns all of a kind off, or lists what stays. */
  private inherits(job: Job, kind: string, name: string): boolean {
    const { yaml } = this;
    const choice = this.own(job, 'inherit', kind);
    return isSeq(choice)
      ? firstItems(yaml, choice).some((item) => yaml.text(item) === name)
      : yaml.text(choice) !== 'false';
  }

  /** The variables of all the maps in a list, each found at `path`. */
  private tableOf(list: unknown, ...path: string[]): Map<string, string[]> {
    const { yaml, tables } = this;
    const known = tables.get(list);
    if (known) return known;
    const table = new Map<string, string[]>();
    for (const row of new Set(yaml.items(list))) {
      for (const [name, node] of yaml.entries(this.inherited(row, ...path))) {
        for (const value of this.textsOf(this.resolve(node))) addValue(table, name, value);
      }
    }
    tables.set(list, table);
    return table;
  }

  /** A value is a string, a list of them in a matrix, or a map with a `value` and perhaps `options`. */
  private textsOf(node: unknown): string[] {
    const { yaml } = this;
    const nodes = [...firstItems(yaml, node), yaml.get(node, 'value'), ...firstItems(yaml, yaml.get(node, 'options'))];
    return nodes.flatMap((each) => yaml.text(each) ?? []).map((text) => maskHoles(text, inputsIn(text)));
  }
}
