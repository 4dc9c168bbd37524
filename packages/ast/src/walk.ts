import {
  asLimitError,
  DEFAULT_MAX_DEPTH,
  limitOption,
  ShellError,
  tooDeep,
  type CompoundCommand,
  type DepthLimit,
  type Gap,
  type Node,
  type NodeOf,
  type NodeType,
  type Word,
  type WordPart,
} from '@quahog/lexer';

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
  return (node, parent) => (visitor[node.type] as Visit | undefined)?.(node, parent);
}

/** Where a walk stands in a list that had `length` nodes before the visitor of `node` changed it. */
function indexAfterEdit(nodes: readonly Node[], node: Node, index: number, length: number): number {
  const moved = nodes.indexOf(node);
  return moved >= 0 ? moved : Math.max(index + nodes.length - length, -1);
}

class Walker {
  constructor(
    private readonly visit: Visit,
    private readonly maxDepth: number,
  ) {}

  node(node: Node | undefined, parent: Node | undefined, depth: number): void {
    if (node === undefined) return;
    const { visit } = this;
    if (visit(node, parent) !== false) this.children(node, depth);
  }

  private list(nodes: readonly Node[] | undefined, parent: Node, depth: number): void {
    for (let index = 0; nodes !== undefined && index < nodes.length; index++) {
      const node = nodes[index] as Node;
      const { length } = nodes;
      this.node(node, parent, depth);
      if (nodes.length !== length) index = indexAfterEdit(nodes, node, index, length);
    }
  }

  /** The same for words. Most nodes are a word or its one literal, and these need no choice by type. */
  private words(words: readonly Word[], parent: Node, depth: number): void {
    for (let index = 0; index < words.length; index++) {
      const word = words[index] as Word;
      const { length } = words;
      this.word(word, parent, depth);
      if (words.length !== length) index = indexAfterEdit(words, word, index, length);
    }
  }

  private word(word: Word, parent: Node, depth: number): void {
    const { visit } = this;
    if (visit(word, parent) !== false) this.parts(word, word.parts, depth);
  }

  private parts(parent: Node, parts: readonly WordPart[], depth: number): void {
    const only = parts.length === 1 ? parts[0] : undefined;
    if (only === undefined) return this.list(parts, parent, depth);
    const { visit } = this;
    if (visit(only, parent) === false || only.type === 'Literal') return;
    if (only.type === 'DoubleQuoted') this.parts(only, only.parts, depth);
    else this.children(only, depth);
  }

  /** A child that may have comments in the gap before it. */
  private spaced(node: (Node & { before?: Gap }) | undefined, parent: Node, depth: number): void {
    this.comments(node?.before, parent, depth);
    this.node(node, parent, depth);
  }

  private operands(nodes: readonly (Node & { before?: Gap; after?: Gap })[], parent: Node, depth: number): void {
    this.list(nodes, parent, depth);
    for (const { before, after } of nodes) {
      this.comments(before, parent, depth);
      this.comments(after, parent, depth);
    }
  }

  private comments(gap: Gap | undefined, parent: Node, depth: number): void {
    if (typeof gap !== 'object') return;
    for (const piece of gap) if (typeof piece !== 'string') this.node(piece, parent, depth);
  }

  private deeper(node: Node, depth: number): number {
    if (depth < this.maxDepth) return depth + 1;
    const { start, end } = node;
    throw Object.assign(new ShellError('limit', tooDeep(this.maxDepth)), { start, end });
  }

  private children(node: Node, depth: number): void {
    switch (node.type) {
      case 'Literal':
      case 'SingleQuoted':
      case 'Escaped':
      case 'Comment':
        return;
      case 'Word':
        return this.parts(node, node.parts, depth);
      case 'DoubleQuoted':
      case 'HereDocument':
      case 'Invalid':
        return this.list(node.parts, node, depth);
      case 'SimpleCommand':
        if (node.assignments.length > 0) this.list(node.assignments, node, depth);
        this.words(node.words, node, depth);
        if (node.redirects.length > 0) this.list(node.redirects, node, depth);
        return;
      case 'Script':
        return this.list(node.body, node, depth);
      case 'Pipeline':
      case 'AndOr':
        return this.operands(node.commands, node, depth);
      case 'Parameter':
        if (!node.operands && !node.subscript) return;
        depth = this.deeper(node, depth);
        this.node(node.subscript, node, depth);
        return this.list(node.operands, node, depth);
      case 'Redirect':
        this.word(node.target, node, depth);
        return this.node(node.hereDocument, node, depth);
      case 'Assignment':
      case 'ArrayEntry':
        this.node(node.subscript, node, depth);
        return this.word(node.value, node, depth);
      case 'IfClause':
        this.list(node.condition, node, depth);
        return this.list(node.body, node, depth);
      case 'CaseItem':
        this.words(node.patterns, node, depth);
        return this.list(node.body, node, depth);
      case 'Background':
        return this.node(node.command, node, depth);
      case 'Coproc':
        this.node(node.name, node, depth);
        return this.node(node.command, node, depth);
      case 'FunctionDefinition':
        this.node(node.name, node, depth);
        return this.spaced(node.body, node, depth);
      case 'UnaryTest':
        return this.node(node.operand, node, depth);
      case 'BinaryTest':
        this.node(node.left, node, depth);
        return this.node(node.right, node, depth);
      case 'LogicalTest':
        return this.operands(node.operands, node, depth);
      case 'Sequence':
        return this.list(node.items, node, depth);
      case 'AnsiCQuoted':
      case 'Continuation':
      case 'Operator':
        return;
      default:
        this.nestedChildren(node, this.deeper(node, depth));
        this.list((node as Partial<CompoundCommand>).redirects, node, depth);
    }
  }

  /** The children of the nodes that count as a level of nesting. */
  private nestedChildren(node: Node, depth: number): void {
    switch (node.type) {
      case 'CommandSubstitution':
      case 'ProcessSubstitution':
      case 'Group':
      case 'Subshell':
        return this.list(node.body, node, depth);
      case 'If':
        this.list(node.clauses, node, depth);
        return this.list(node.otherwise, node, depth);
      case 'While':
      case 'Until':
        this.list(node.condition, node, depth);
        return this.list(node.body, node, depth);
      case 'For':
      case 'Select':
        this.node(node.name, node, depth);
        this.comments(node.layout?.in, node, depth);
        this.list(node.words, node, depth);
        this.comments(node.layout?.do, node, depth);
        return this.list(node.body, node, depth);
      case 'ArithmeticFor':
        this.list([node.init, node.test, node.update], node, depth);
        this.comments(node.layout?.do, node, depth);
        return this.list(node.body, node, depth);
      case 'Case':
        this.node(node.subject, node, depth);
        this.comments(node.layout?.in, node, depth);
        return this.list(node.items, node, depth);
      case 'TestCommand':
      case 'GroupTest':
        this.spaced(node.condition, node, depth);
        return this.comments(node.layout?.close, node, depth);
      case 'NotTest':
        return this.spaced(node.operand, node, depth);
      case 'Not':
      case 'Time':
        return this.node(node.command, node, depth);
      case 'ArithmeticCommand':
      case 'ArithmeticExpansion':
        return this.node(node.expression, node, depth);
      case 'ExtendedGlob':
        return this.list(node.patterns, node, depth);
      case 'ArrayValue':
        return this.list(node.elements, node, depth);
      default:
        throw new TypeError(`${JSON.stringify(node.type)} is not a type of node`);
    }
  }
}
