import type { Tree } from '../engine/tree.js';

/** Works a fact out when a rule first asks for it, and keeps it for the other rules. */
export function perTree<Fact>(workOut: (tree: Tree) => Fact): (tree: Tree) => Fact {
  return (tree) => tree.once(workOut);
}

/** Adds `item` to the list that `lists` keeps under `key`. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
