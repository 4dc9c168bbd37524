import type { DataFile } from '@quahog/excerpts';

/** Any key or index. */
export const ANY = Symbol('any key');
/** Any number of keys and indexes, or none. */
export const DEEP = Symbol('any depth');

/** A key or an index, a pattern for keys, or one of the two wildcards. */
export type Step = string | RegExp | typeof ANY | typeof DEEP;

/** A node, with the one that holds it. */
export interface Match {
  node: unknown;
  parent?: Match;
}

/** The nodes at the end of a path, each once. */
export function matchesOf(data: DataFile, path: readonly Step[]): Match[] {
  return path.reduce<Match[]>(
    (matches, step) => (step === DEEP ? descendantsOf(data, matches) : childrenOf(data, matches, step)),
    data.roots.map((node) => ({ node })),
  );
}

/** The maps and lists around a node, innermost first. */
export function scopesOf({ parent }: Match): unknown[] {
  const scopes: unknown[] = [];
  for (let match = parent; match && scopes.length < MOST_SCOPES; match = match.parent) scopes.push(match.node);
  return scopes;
}

/** Aliases can make a chain of any length. */
const MOST_SCOPES = 32;

function childrenOf(data: DataFile, parents: readonly Match[], step: Exclude<Step, typeof DEEP>): Match[] {
  const entered = new Set<unknown>();
  const nodesIn = (node: unknown) => {
    if (typeof step !== 'string') {
      const entries = mergedEntries(data, node, entered).filter(([key]) => step === ANY || step.test(key));
      return [...(step === ANY ? data.items(node) : []), ...entries.map(([, value]) => value)];
    }
    return [data.isList(node) && /^\d+$/.test(step) ? data.items(node)[Number(step)] : data.get(node, step)];
  };
  const matches = new Map<unknown, Match>();
  for (const parent of parents) {
    for (const node of nodesIn(parent.node))
      if (node !== undefined && !matches.has(node)) matches.set(node, { node, parent });
  }
  return [...matches.values()];
}

function descendantsOf(data: DataFile, matches: readonly Match[]): Match[] {
  const found = new Map(matches.map((match) => [match.node, match]));
  // The loop goes on through those that it adds.
  for (const parent of found.values()) {
    for (const node of [...data.items(parent.node), ...data.entries(parent.node).map(([, value]) => value)])
      if (!found.has(node)) found.set(node, { node, parent });
  }
  return [...found.values()];
}

/** The pairs of a map and of those that it merges in, except those of a map that has been entered before. */
function mergedEntries(data: DataFile, node: unknown, entered: Set<unknown>): [string, unknown][] {
  const [maps, entries]: [unknown[], [string, unknown][]] = [[node], []];
  for (const map of maps) {
    if (entered.has(map)) continue;
    entered.add(map);
    for (const entry of data.entries(map)) {
      if (entry[0] === '<<') for (const merged of data.oneOrMany(entry[1])) maps.push(merged);
      else entries.push(entry);
    }
  }
  return entries;
}
