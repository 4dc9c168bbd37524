import type { ByType, NodeInit, ParseOptions } from '@quahog/ast';
import type { Node, NodeOf, NodeType } from '@quahog/lexer';

/** The verbs for the node that is being visited. They take effect after the walk, or before an `:exit` above it. */
export interface NodeEdits {
  /** The nodes around this one, outermost first. */
  readonly ancestors: readonly Node[];
  replace(...nodes: NodeInit[]): void;
  remove(): void;
  insertBefore(...nodes: NodeInit[]): void;
  insertAfter(...nodes: NodeInit[]): void;
}

/** Returning nodes replaces the visited one. Returning `false` skips its children. */
export type TransformVisit<Visited extends Node = Node> = (
  node: Visited,
  parent: Node | undefined,
  edit: NodeEdits,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a visitor need not return anything
) => void | false | NodeInit | readonly NodeInit[];

export type TransformVisitor = TransformVisit | ByType<{ [Type in NodeType]: TransformVisit<NodeOf<Type>> }>;

export interface TransformOptions extends ParseOptions {
  /** Also visit the scripts that wrappers run, such as the string of `sh -c`. */
  nested?: boolean | undefined;
}

/** What is to happen at one node's place. */
export interface Change {
  before: Node[];
  after: Node[];
  /** Absent where the node stays; empty where it is removed. */
  replacement?: Node[];
}

export type Changes = ReadonlyMap<Node, Change>;
