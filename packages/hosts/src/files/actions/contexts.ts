import { firstItems, type YamlFile } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import { distinct, MOST_VALUES } from '../../snippets/variables.js';
import type { Context } from './evaluate.js';
import { textsOf } from './expressions.js';

/** The runner's own paths, numbers and Git names, none of which holds a blank or a pattern. */
export const PLAIN_VARIABLE =
  /^(?:GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY|WORKSPACE|(?:ACTION|EVENT)_PATH|EVENT_NAME|JOB|SHA|REF|REF_(?:NAME|TYPE)|(?:HEAD|BASE)_REF|REPOSITORY(?:_OWNER)?|RUN_(?:ID|NUMBER|ATTEMPT)|(?:SERVER|API)_URL)|RUNNER_(?:OS|ARCH|TEMP|TOOL_CACHE))$/;

/** How far one value may be defined by another. */
const MOST_LEVELS = 4;

/** The contexts `env`, `matrix` and `inputs` as one workflow or action defines them. Their names ignore letter case. */
export class Contexts {
  private readonly maps = new Map<unknown, Map<string, unknown>>();
  private readonly matrices = new Map<unknown, Map<string, unknown[]>>();

  constructor(
    private readonly yaml: YamlFile,
    private readonly root: unknown,
  ) {}

  /** What the file writes for a path. `scopes` have an `env` each, the innermost first. */
  definitionsOf(path: string, job: unknown, scopes: readonly unknown[]): string[] {
    return this.nodesAt(path, job, scopes).flatMap((node) => this.yaml.text(node) ?? []);
  }

  /** Makes the context of a job or a step. */
  of(job: unknown, scopes: readonly unknown[] = []): Context {
    const known = new Map<string, readonly string[]>();
    const context = (path: string, level = 0): readonly string[] => {
      // `github.sha` is `$GITHUB_SHA`.
      const variable = path.replace('.', '_').toUpperCase();
      if (PLAIN_VARIABLE.test(variable)) return [`$${variable}`];
      if (level < MOST_LEVELS && !known.has(path)) {
        known.set(path, [HOLE]);
        const written = this.nodesAt(path, job, scopes).map((node) => (node === null ? '' : this.yaml.text(node)));
        const texts = written.flatMap((text) => textsOf(text ?? HOLE, (used) => context(used, level + 1)));
        if (texts.length > 0) known.set(path, distinct(texts));
      }
      return known.get(path) ?? [HOLE];
    };
    return context;
  }

  /** Among the nodes, `undefined` stands for a value from outside the file, and `null` for no value. */
  private nodesAt(path: string, job: unknown, scopes: readonly unknown[]): unknown[] {
    const [context, name = '', ...keys] = path
      .toLowerCase()
      .replace(/^github\.event\.(?=inputs\.)/, '')
      .split('.');
    if (context === 'inputs') return this.inputNodes(name);
    if (context === 'matrix') {
      const nodes = this.matrixOf(job).get(name) ?? [];
      return nodes.map((node) => keys.reduce((map, key) => this.memberOf(map, key), node));
    }
    const nodes = context === 'env' ? scopes.map((scope) => this.mapOf(this.yaml.get(scope, 'env')).get(name)) : [];
    return nodes.filter((node) => node !== undefined).slice(0, 1);
  }

  private inputNodes(name: string): unknown[] {
    const { yaml, root } = this;
    const owners = [root, yaml.get(root, 'on', 'workflow_call'), yaml.get(root, 'on', 'workflow_dispatch')];
    return owners.flatMap((owner) => {
      const input = this.mapOf(yaml.get(owner, 'inputs')).get(name);
      if (input === undefined) return [];
      const choices = firstItems(yaml, yaml.get(input, 'options'));
      return choices.length > 0 && choices.length < MOST_VALUES ? choices : [yaml.get(input, 'default'), undefined];
    });
  }

  /** The values of each key, in the lists and in `include`. */
  private matrixOf(job: unknown): Map<string, unknown[]> {
    const { yaml } = this;
    const matrix = yaml.get(job, 'strategy', 'matrix');
    const known = this.matrices.get(matrix);
    if (known) return known;

    const lists = [...this.mapOf(matrix)].filter(([key]) => key !== 'include' && key !== 'exclude');
    const values = new Map(lists.map(([key, list]) => [key, firstItems(yaml, list)]));
    const included = new Map<string, unknown[]>();
    const rows = yaml.items(yaml.get(matrix, 'include'));
    for (const [key, node] of rows.flatMap((row) => [...this.mapOf(row)])) {
      included.set(key, (included.get(key) ?? []).slice(0, MOST_VALUES).concat([node]));
    }
    for (const [key, nodes] of included) {
      const isAlwaysSet = values.has(key) || (lists.length === 0 && nodes.length === rows.length);
      values.set(key, [...(values.get(key) ?? []), ...nodes, ...(isAlwaysSet ? [] : [null])]);
    }
    this.matrices.set(matrix, values);
    return values;
  }

  /** A map that lacks the key gives no value. Anything else may be an expression that gives a map. */
  private memberOf(node: unknown, key: string): unknown {
    const map = this.mapOf(node);
    return map.get(key) ?? (node === null || map.size > 0 ? null : undefined);
  }

  private mapOf(node: unknown): Map<string, unknown> {
    const map =
      this.maps.get(node) ?? new Map(this.yaml.entries(node).map(([key, value]) => [key.toLowerCase(), value]));
    this.maps.set(node, map);
    return map;
  }
}
