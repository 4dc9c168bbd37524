import { addTo } from '@quahog/excerpts';
import type { Node, Span } from '@quahog/lexer';
import { rangeInRoot, type Definition, type Reference } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { perTree } from './per-tree.js';

/** The places where a variable is read, by its name. */
export const readsOf = perTree(({ model }): ReadonlyMap<string, readonly Reference[]> => {
  const reads = new Map<string, Reference[]>();
  for (const reference of model.references) if (reference.role !== 'write') addTo(reads, reference.name, reference);
  return reads;
});

/** The range of a reference in the tree: the whole expansion, where it is one. */
export function rangeOf(reference: Reference): Span {
  return reference.node.type === 'Parameter' ? reference.node : rangeInRoot(reference);
}

/** Whether the host gives a value to a variable. */
export function isGivenByHost({ snippet }: Tree, name: string): boolean {
  return (snippet.start?.valuesOf?.(name).length ?? 0) > 0;
}

/** Whether the script or its host may have set a variable by the time that `node` runs. */
export function isSetAt(tree: Tree, node: Node, name: string): boolean {
  if (isGivenByHost(tree, name)) return true;
  const isAssignment = ({ kind, node: by }: Definition) => by !== undefined && kind !== 'unset' && kind !== 'lost';
  return tree.model.definitionsOf(name).length > 0 && tree.stateAt(node).definitionsOf(name).some(isAssignment);
}
