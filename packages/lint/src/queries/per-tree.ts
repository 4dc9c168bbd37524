import type { Tree } from '../engine/tree.js';

/** Works a fact out when a rule first asks for it, and keeps it for the other rules. */
export function perTree<Fact>(workOut: (tree: Tree) => Fact): (tree: Tree) => Fact {
  return (tree) => tree.once(workOut);
}
