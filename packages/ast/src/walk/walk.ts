import {
  asLimitError,
  DEFAULT_MAX_DEPTH,
  limitOption,
  ShellError,
  type DepthLimit,
  type Node,
  type NodeOf,
  type NodeType,
} from '@quahog/lexer';
import { CHILDREN } from './children.js';
import { Walker } from './walker.js';

/** Returning `false` skips the node's children. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a visitor need not return anything
export type Visit<Visited extends Node = Node> = (node: Visited, parent: Node | undefined) => void | false;

export type Visitor = Visit | { [Type in NodeType]?: Visit<NodeOf<Type>> };

/** Visits `root` and all below it, depth first. A visitor may add to, or remove from, the list it is in. */
export function walk(root: Node, visitor: Visitor, options?: DepthLimit): void {
  const walker = new Walker(asFunction(visitor), maxDepthFor(root, options));
  try {
    walker.node(root, undefined, 0);
  } catch (error) {
    throw asLimitError(error);
  }
}

/** Checks that `root` is a node this release can read, and gives the nesting limit for it. */
export function maxDepthFor(root: Node, options?: DepthLimit): number {
  if (typeof root !== 'object' || typeof root?.type !== 'string') throw new TypeError('expected a node of the tree');
  if (root.type !== 'Script') return limitOption('maxDepth', options?.maxDepth, DEFAULT_MAX_DEPTH);
  if (root.version > 1) {
    throw new ShellError('unknown-version', `this tree has format version ${root.version}, from a later release`);
  }
  return limitOption('maxDepth', options?.maxDepth, root.maxDepth ?? DEFAULT_MAX_DEPTH);
}

function asFunction(visitor: Visitor): Visit {
  if (typeof visitor === 'function') return visitor;
  if (typeof visitor !== 'object' || visitor === null) throw new TypeError('a visitor is a function or an object');
  const misspelt = Object.keys(visitor).find((key) => /^[A-Z]/.test(key) && !Object.hasOwn(CHILDREN, key));
  if (misspelt !== undefined) throw new TypeError(`${misspelt} is not a type of node`);
  return (node, parent) => (visitor[node.type] as Visit | undefined)?.(node, parent);
}
