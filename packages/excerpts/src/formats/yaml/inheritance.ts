import type { YamlFile } from './document.js';

/** How the maps of a file build on each other, as with `extends`. */
export interface Lineage {
  /** The maps that a map builds on, the one with the highest rank first. */
  basesOf(map: unknown): unknown[];
  /** Follows a kind of reference that YAML itself does not know. */
  resolve?(node: unknown): unknown;
}

export type Inherited = (map: unknown, ...path: readonly string[]) => unknown;

/** Makes a look-up of the node at a path in a map, or else in the first of its bases that has one. */
export function inheritance(yaml: YamlFile, { basesOf, resolve = (node) => node }: Lineage): Inherited {
  const byPath = new Map<string, Map<unknown, unknown>>();
  return function inherited(map, ...path): unknown {
    const known = byPath.get(path.join('\n')) ?? new Map<unknown, unknown>();
    byPath.set(path.join('\n'), known);
    if (known.has(map)) return known.get(map);
    // Set first, so that a map that builds on itself comes to an end.
    known.set(map, undefined);
    let found = yaml.following(map, () => path.reduce((node, key) => resolve(yaml.get(node, key)), resolve(map)));
    for (const base of found === undefined ? basesOf(map) : []) {
      found ??= yaml.following(map, () => inherited(base, ...path));
    }
    known.set(map, found);
    return found;
  };
}
