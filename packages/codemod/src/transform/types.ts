import type { Node, NodeOf, NodeType } from '@quahog/lexer';

/** The verbs for the node that is being visited. They take effect when the walk is over. */
export interface NodeEdits {
  replace(...nodes: Node[]): void;
  remove(): void;
  insertBefore(...nodes: Node[]): void;
  insertAfter(...nodes: Node[]): void;
}

/** Returning nodes replaces the visited one. Returning `false` skips its children. */
export type TransformVisit<Visited extends Node = Node> = (
  node: Visited,
  parent: Node | undefined,
  edit: NodeEdits,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a visitor need not return anything
) => void | false | Node | readonly Node[];

export type TransformVisitor = TransformVisit | { [Type in NodeType]?: TransformVisit<NodeOf<Type>> };

/** What is to happen at one node's place. */
export interface Change {
  before: Node[];
  after: Node[];
  /** Absent where the node stays; empty where it is removed. */
  replacement?: Node[];
}

export type Changes = ReadonlyMap<Node, Change>;
