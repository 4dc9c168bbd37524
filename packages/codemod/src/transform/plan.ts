import type { Node, Script } from '@quahog/lexer';
import { applyChanges } from './apply.js';
import { checkNodes } from './kinds.js';
import type { Change, NodeEdits } from './types.js';

/** A node that has been visited, and the way up from it. */
interface Site {
  node: Node;
  parent: Site | undefined;
  depth: number;
}

/** Collects edits during a walk. Each list is then rebuilt once, however many of its items change. */
export class Plan {
  private readonly changes = new Map<Node, Change>();
  /** By depth, the nodes that have a changed child. */
  private readonly parents: Set<Site>[] = [];
  private readonly sites = new Map<Node, Site>();

  constructor(private readonly source: string) {}

  editFor(ancestors: readonly Node[], node: Node): NodeEdits {
    const parent = this.siteOf(ancestors, ancestors.length - 1);
    const change = () => this.changeAt(node, parent);
    return {
      replace: (...nodes) => void (change().replacement = checkNodes(nodes)),
      remove: () => void (change().replacement = []),
      insertBefore: (...nodes) => void change().before.push(...checkNodes(nodes)),
      insertAfter: (...nodes) => void change().after.push(...checkNodes(nodes)),
    };
  }

  /** The same as the verb, for lists that may be too long to pass as arguments. */
  replace(ancestors: readonly Node[], node: Node, nodes: Node[]): void {
    this.changeAt(node, this.siteOf(ancestors, ancestors.length - 1)).replacement = checkNodes(nodes);
  }

  /** Whether the node has left the tree, so that its children need no visit. */
  drops(node: Node): boolean {
    return this.changes.get(node)?.replacement?.includes(node) === false;
  }

  /** Works from the leaves up, since a node that loses its last child is removed from its own parent. */
  apply(root: Script): Script {
    const isMultiline = this.source.includes('\n');
    for (let depth = this.parents.length - 1; depth >= 0; depth--) {
      for (const { node, parent } of this.parents[depth] ?? []) {
        const { before, after, replacement } = applyChanges(node, this.changes, isMultiline);
        if (before.length + after.length === 0 && !replacement) continue;
        const change = this.changeAt(node, parent);
        change.before = [...change.before, ...before];
        change.after = [...after, ...change.after];
        change.replacement ??= replacement;
      }
    }
    if (this.changes.has(root)) throw new TypeError('the Script has no place to be edited in: change its body instead');
    return root;
  }

  private siteOf(ancestors: readonly Node[], depth: number): Site | undefined {
    const node = ancestors[depth];
    if (!node) return undefined;
    const site = this.sites.get(node) ?? { node, depth, parent: this.siteOf(ancestors, depth - 1) };
    this.sites.set(node, site);
    return site;
  }

  private changeAt(node: Node, parent: Site | undefined): Change {
    if (parent) (this.parents[parent.depth] ??= new Set()).add(parent);
    const change = this.changes.get(node) ?? { before: [], after: [] };
    this.changes.set(node, change);
    return change;
  }
}
