import type { Span } from '@quahog/lexer';
import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap } from 'yaml';
import type { Excerpt } from '../../excerpts/excerpt.js';
import { brokenFile, expectLineFeeds } from '../broken-file.js';
import { MOST_LEVELS, parseYaml, tooDeep } from './parse.js';
import { scalarExcerpt } from './scalars.js';

/**
 * Reads YAML through aliases and `<<` merges, without ever expanding them. Each method takes any node, or nothing,
 * and gives nothing for the wrong kind, because checking a file against its schema is not the linter's job.
 */
export class YamlFile {
  /** The top node of each document. */
  readonly roots: readonly unknown[];
  private readonly aliased = new Map<unknown, unknown>();
  private readonly inFlow = new Set<unknown>();
  private readonly lookups = new Map<YAMLMap, Map<string, unknown>>();
  private readonly claimed = new Map<string, Set<unknown>>();
  private depth = 0;

  constructor(private readonly file: Excerpt) {
    expectLineFeeds(file);
    this.roots = parseYaml(file);
    for (const root of this.roots) this.index(root, new Map(), false);
  }

  private index(node: unknown, anchors: Map<string, unknown>, inFlow: boolean): void {
    if (isAlias(node)) {
      const [start = 0, end = 0] = node.range ?? [];
      if (!anchors.has(node.source))
        throw brokenFile(this.file, { start, end }, 'this YAML alias has no anchor before it');
      this.aliased.set(node, anchors.get(node.source));
    }
    if (!isScalar(node) && !isCollection(node)) return;
    if (node.anchor) anchors.set(node.anchor, node);
    if (inFlow) this.inFlow.add(node);
    const children = isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : isSeq(node) ? node.items : [];
    for (const child of children) this.index(child, anchors, inFlow || (isCollection(node) && node.flow === true));
  }

  private resolve(node: unknown): unknown {
    return this.aliased.get(node) ?? node;
  }

  /** Does work that follows a reference from `node`. References can make a chain of any length in a flat file. */
  following<Result>(node: unknown, work: () => Result): Result {
    if (this.depth >= MOST_LEVELS) throw tooDeep(this.file, startOf(node));
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }

  /** The node at a path of keys. */
  get(node: unknown, ...path: readonly string[]): unknown {
    return path.reduce((map, key) => this.lookUp(map, key), this.resolve(node));
  }

  private lookUp(map: unknown, key: string): unknown {
    if (!isMap(map)) return undefined;
    const known = this.lookups.get(map) ?? new Map(this.entries(map));
    this.lookups.set(map, known);
    if (!known.has(key)) {
      // Set first, so that a map that merges itself comes to an end.
      known.set(key, undefined);
      for (const merged of this.oneOrMany(known.get('<<')))
        known.set(key, known.get(key) ?? this.following(map, () => this.lookUp(merged, key)));
    }
    return known.get(key);
  }

  /** The pairs that a map itself holds. */
  entries(node: unknown): [key: string, value: unknown][] {
    return isMap(node) ? node.items.map(({ key, value }) => [this.text(key) ?? '', this.resolve(value)]) : [];
  }

  items(node: unknown): unknown[] {
    return isSeq(node) ? node.items.map((item) => this.resolve(item)) : [];
  }

  oneOrMany(node: unknown): unknown[] {
    return isSeq(node) ? this.items(node) : node === undefined ? [] : [node];
  }

  text(node: unknown): string | undefined {
    const resolved = this.resolve(node);
    return isText(resolved) ? resolved.value : undefined;
  }

  /** Whether this is the first claim on a node for a purpose. What aliases share is thus read, and reported, once. */
  claim(node: unknown, purpose = 'commands'): boolean {
    const nodes = this.claimed.get(purpose) ?? new Set();
    const isFirst = !nodes.has(node);
    this.claimed.set(purpose, nodes.add(node));
    return isFirst;
  }

  /** Where a node starts in the file. */
  placeOf(node: unknown): Span {
    const start = startOf(node);
    return this.file.locate({ start, end: start });
  }

  excerpt(node: unknown): Excerpt | undefined {
    return isText(node) ? scalarExcerpt(this.file, node, this.inFlow.has(node)) : undefined;
  }
}

function isText(node: unknown): node is Scalar<string> {
  return isScalar(node) && typeof node.value === 'string';
}

function startOf(node: unknown): number {
  return (isNode(node) ? node.range?.[0] : undefined) ?? 0;
}
