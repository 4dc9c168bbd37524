import { isScalar, isSeq } from 'yaml';
import type { YamlFile } from './document.js';

/** The file is read with every scalar as a string, so this is where `null` and `~` get their meaning. */
export function isNull(node: unknown): boolean {
  return isScalar(node) && node.type === 'PLAIN' && /^(?:null|Null|NULL|~|)$/.test(String(node.value ?? ''));
}

const MOST_ITEMS = 64;

/** A single value, or the start of a list. For a list that aliases may let any number of jobs read again. */
export function firstItems(yaml: YamlFile, node: unknown): unknown[] {
  return isSeq(node) ? node.items.slice(0, MOST_ITEMS).map((item) => yaml.get(item)) : yaml.oneOrMany(node);
}

/** Makes a test for whether any text in or under a node matches `pattern`. It looks at each node once. */
export function mentions(yaml: YamlFile, pattern: RegExp): (node: unknown) => boolean {
  const known = new Map<unknown, boolean>();
  return function test(node): boolean {
    if (!known.has(node)) {
      // Set first, because an alias may lead back here.
      known.set(node, false);
      const children = [...yaml.items(node), ...yaml.entries(node).map(([, value]) => value)];
      known.set(node, pattern.test(yaml.text(node) ?? '') || yaml.following(node, () => children.some(test)));
    }
    return known.get(node) === true;
  };
}

/** The items of a list and of the lists in it, which aliases bring in. A list is entered once. */
export function flatten(yaml: YamlFile, node: unknown, entered = new Set<unknown>()): unknown[] {
  if (!yaml.isList(node)) return node === undefined ? [] : [node];
  if (entered.has(node)) return [];
  entered.add(node);
  return yaml.following(node, () => yaml.items(node).flatMap((item) => flatten(yaml, item, entered)));
}
