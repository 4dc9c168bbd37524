import type { Excerpt } from '../text/excerpt.js';

/**
 * A JSON or YAML file. Each method takes any node, or nothing, and gives nothing for the wrong kind, because checking a
 * file against its schema is not the linter's job.
 */
export abstract class DataFile {
  /** The top node of each document. */
  abstract readonly roots: readonly unknown[];
  private readonly claimed = new Map<string, Set<unknown>>();

  /** The node at a path of keys. */
  abstract get(node: unknown, ...path: readonly string[]): unknown;

  /** The pairs that a map itself holds. */
  abstract entries(node: unknown): [key: string, value: unknown][];

  abstract items(node: unknown): unknown[];

  abstract isList(node: unknown): boolean;

  /** In YAML every scalar has a text, even a number. */
  abstract text(node: unknown): string | undefined;

  /** Whether a program that loads the file gets a string here. */
  abstract isString(node: unknown): boolean;

  abstract excerpt(node: unknown): Excerpt | undefined;

  oneOrMany(node: unknown): unknown[] {
    return this.isList(node) ? this.items(node) : node === undefined ? [] : [node];
  }

  /** Whether this is the first claim on a node for a purpose. What aliases share is thus read, and reported, once. */
  claim(node: unknown, purpose = 'commands'): boolean {
    const nodes = this.claimed.get(purpose) ?? new Set();
    const isFirst = !nodes.has(node);
    this.claimed.set(purpose, nodes.add(node));
    return isFirst;
  }

  /** The text of a string that has not been claimed as a command before. */
  take(node: unknown): Excerpt | undefined {
    return this.claim(node) ? this.excerpt(node) : undefined;
  }

  /** The values of a map, with those that it merges in. A map is entered only once for each purpose. */
  values(node: unknown, purpose: string): unknown[] {
    const maps = [node];
    const values: unknown[] = [];
    for (const map of maps) {
      for (const [key, value] of this.claim(map, `values of ${purpose}`) ? this.entries(map) : []) {
        if (key === '<<') for (const merged of this.oneOrMany(value)) maps.push(merged);
        else values.push(value);
      }
    }
    return values;
  }
}
