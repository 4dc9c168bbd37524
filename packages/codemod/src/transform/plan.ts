import { complete, isNode, type NodeInit } from '@quahog/ast';
import type { Node, Script } from '@quahog/lexer';
import { print } from '@quahog/quote';
import { applyChanges } from './apply.js';
import { Indenter } from './indenter.js';
import type { Change, NodeEdits } from './types.js';

/** A node that has been visited, and the way up from it. */
interface Site {
  node: Node;
  parent: Site | undefined;
  depth: number;
  /** What is still to be done to its children. */
  changes: Map<Node, Change>;
}

/** Collects edits during a walk. Each list is then rebuilt once, however many of its items change. */
export class Plan {
  /** By depth, the nodes that have a changed child. */
  private readonly parents: Set<Site>[] = [];
  private readonly sites = new Map<Node, Site>();
  private readonly isMultiline: boolean;
  private readonly indenter: Indenter;

  constructor(
    source: string,
    private readonly root: Script,
  ) {
    this.isMultiline = source.includes('\n');
    this.indenter = new Indenter(source, root);
  }

  editFor(ancestors: readonly Node[], node: Node): Omit<NodeEdits, 'ancestors'> {
    const parent = this.siteOf(ancestors, ancestors.length - 1);
    const change = () => this.changeAt(node, parent);
    return {
      replace: (...nodes) => void (change().replacement = this.prepare(node, nodes)),
      remove: () => void (change().replacement = []),
      insertBefore: (...nodes) => void change().before.push(...this.prepare(node, nodes)),
      insertAfter: (...nodes) => void change().after.push(...this.prepare(node, nodes)),
    };
  }

  /** The same as the verb, for lists that may be too long to pass as arguments. */
  replace(ancestors: readonly Node[], node: Node, nodes: NodeInit[]): void {
    this.changeAt(node, this.siteOf(ancestors, ancestors.length - 1)).replacement = this.prepare(node, nodes);
  }

  /** Whether the node has left the tree, so that its children need no visit. */
  drops(node: Node, parent: Node | undefined): boolean {
    return parent !== undefined && this.sites.get(parent)?.changes.get(node)?.replacement?.includes(node) === false;
  }

  /**
   * Carries out the changes inside the nodes at `depth` and below. It works from the leaves up, since a node that loses
   * its last child is removed from its own parent.
   */
  apply(depth: number): void {
    while (this.parents.length > depth) {
      for (const { node, parent, changes } of this.parents.pop() ?? []) {
        const { before, after, replacement } = applyChanges(node, changes, this.isMultiline);
        changes.clear();
        if (before.length + after.length === 0 && !replacement) continue;
        const change = this.changeAt(node, parent);
        change.before = [...change.before, ...before];
        change.after = [...after, ...change.after];
        change.replacement ??= replacement;
      }
    }
  }

  /** The text of the tree with all changes made. */
  finish(): string {
    this.apply(0);
    return print(this.root, { quoting: 'preserve' });
  }

  /** The printer fills in the defaults. Checking here too puts the visitor's own line in the error's stack. */
  private prepare(visited: Node, nodes: readonly unknown[]): Node[] {
    if (!nodes.every(isNode)) throw new TypeError('an edit takes nodes, such as word() and tree`…` make');
    for (const node of nodes) complete(node);
    return this.indenter.forPlaceOf(visited, nodes);
  }

  private siteOf(ancestors: readonly Node[], depth: number): Site | undefined {
    const node = ancestors[depth];
    if (!node) return undefined;
    const site = this.sites.get(node) ?? { node, depth, parent: this.siteOf(ancestors, depth - 1), changes: new Map() };
    this.sites.set(node, site);
    return site;
  }

  private changeAt(node: Node, parent: Site | undefined): Change {
    if (!parent) throw new TypeError('the Script has no place to be edited in: change its body instead');
    (this.parents[parent.depth] ??= new Set()).add(parent);
    const change = parent.changes.get(node) ?? { before: [], after: [] };
    parent.changes.set(node, change);
    return change;
  }
}
