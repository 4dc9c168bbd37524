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
import { complete, type NodeInit } from '../shapes/index.js';
import { readVisitor, type ByType } from './visitors.js';
import { Walker, type Step } from './walker.js';

/** The third argument is the ancestors, outermost first. Returning `false` skips the node's children. */
export type Visit<Visited extends Node = Node> = (
  node: Visited,
  parent: Node | undefined,
  // As a rest parameter it is never `undefined` to a visitor, and yet one visitor may call another without it.
  ...ancestors: (readonly Node[])[]
) => unknown;

export type Visitor = Visit | ByType<{ [Type in NodeType]: Visit<NodeOf<Type>> }>;

/** Visits `root` and all below it, depth first. A visitor may add to, or remove from, the list it is in. */
export function walk(root: NodeInit, visitor: Visitor, options?: DepthLimit): void {
  walkSteps(root as Node, stepsOf(visitor), options);
}

export interface Steps {
  enter: Step;
  exit?: Step | undefined;
}

/** The same with a function for each direction. Both get the walk's own list of ancestors, which changes as it goes. */
export function walkSteps(root: Node, { enter, exit }: Steps, options?: DepthLimit): void {
  const walker = new Walker(enter, exit, maxDepthFor(root, options));
  try {
    walker.node(root, undefined, 0);
  } catch (error) {
    // Checking every node first would double the time of a walk.
    if (error instanceof TypeError) complete(root);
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

/** A visitor that names the ancestors gets a list that it can keep. The others do not pay for the copy. */
function stepsOf(visitor: Visitor): Steps {
  const call = (visit: Visit | undefined, node: Node, parent: Node | undefined, ancestors: readonly Node[]) =>
    visit?.call(visitor, node, parent, visit.length > 2 ? [...ancestors] : ancestors);
  if (typeof visitor === 'function') {
    return {
      enter: visitor.length > 2 ? (node, parent, ancestors) => call(visitor, node, parent, ancestors) : visitor,
    };
  }
  const { enter, exit } = readVisitor<Visit>(visitor);
  return {
    enter: (node, parent, ancestors) => call(enter(node), node, parent, ancestors),
    exit: exit && ((node, parent, ancestors) => call(exit(node), node, parent, ancestors)),
  };
}
