import type { Span } from '@quahog/lexer';
import { isAlias, isCollection, isMap, isNode, isScalar, isSeq, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Excerpt } from '../../text/excerpt.js';
import { brokenFile, expectLineFeeds } from '../broken-file.js';
import { DataFile } from '../data-file.js';
import { listItem } from './lists.js';
import { MOST_LEVELS, parseYaml, tooDeep } from './parse.js';
import { scalarExcerpt } from './scalars.js';
import { hasOtherType, type Surroundings } from './styles.js';

/** What holds a scalar. */
interface Holder extends Surroundings {
  list?: YAMLSeq;
}

const TOP: Holder = { inFlow: false, indent: -1 };

/** Reads YAML through aliases and `<<` merges, without ever expanding them. */
export class YamlFile extends DataFile {
  readonly roots: readonly unknown[];
  private readonly aliased = new Map<unknown, unknown>();
  private readonly holders = new Map<unknown, Holder>();
  private readonly lookups = new Map<YAMLMap, Map<string, unknown>>();
  private readonly merges = new Map<YAMLMap, unknown[]>();
  private depth = 0;

  constructor(private readonly file: Excerpt) {
    super();
    expectLineFeeds(file);
    this.roots = parseYaml(file);
    for (const root of this.roots) this.index(root, new Map(), TOP);
  }

  private index(node: unknown, anchors: Map<string, unknown>, holder: Holder): void {
    if (isAlias(node)) {
      const [start = 0, end = 0] = node.range ?? [];
      if (!anchors.has(node.source))
        throw brokenFile(this.file, { start, end }, 'this YAML alias has no anchor before it');
      this.aliased.set(node, anchors.get(node.source));
    }
    if (!isScalar(node) && !isCollection(node)) return;
    if (node.anchor) anchors.set(node.anchor, node);
    if (isScalar(node)) return void this.holders.set(node, holder);

    const inFlow = holder.inFlow || node.flow === true;
    const indent = !inFlow && node.srcToken && 'indent' in node.srcToken ? node.srcToken.indent : holder.indent;
    const inner = { inFlow, indent, ...(isSeq(node) && { list: node }) };
    const children = isMap(node) ? node.items.flatMap(({ key, value }) => [key, value]) : node.items;
    for (const child of children) this.index(child, anchors, inner);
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
      for (const merged of this.mergedInto(map))
        known.set(key, known.get(key) ?? this.following(map, () => this.lookUp(merged, key)));
    }
    return known.get(key);
  }

  /** The maps that `<<` brings in, the first in rank first. Ruby lets the key be repeated, and the last one wins. */
  private mergedInto(map: YAMLMap): unknown[] {
    const merged =
      this.merges.get(map) ??
      this.entries(map)
        .reverse()
        .flatMap(([key, value]) => (key === '<<' ? this.oneOrMany(value) : []));
    this.merges.set(map, merged);
    return merged;
  }

  entries(node: unknown): [key: string, value: unknown][] {
    return isMap(node) ? node.items.map(({ key, value }) => [this.text(key) ?? '', this.resolve(value)]) : [];
  }

  items(node: unknown): unknown[] {
    return isSeq(node) ? node.items.map((item) => this.resolve(item)) : [];
  }

  isList(node: unknown): boolean {
    return isSeq(node);
  }

  isString(node: unknown): boolean {
    return isText(node) && (node.type !== 'PLAIN' || !hasOtherType(node.value, 'core'));
  }

  text(node: unknown): string | undefined {
    const resolved = this.resolve(node);
    return isText(resolved) ? resolved.value : undefined;
  }

  /** Where a node starts in the file. */
  placeOf(node: unknown): Span {
    const start = startOf(node);
    return this.file.locate({ start, end: start });
  }

  excerpt(node: unknown): Excerpt | undefined {
    if (!isText(node)) return undefined;
    const { file } = this;
    const { list, inFlow, indent } = this.holders.get(node) ?? TOP;
    const [start = 0, end = 0] = node.range ?? [];
    const scalar = { text: file.text, start, end, style: node.type ?? 'PLAIN', inFlow, indent };
    return { ...scalarExcerpt(file, scalar, node.value), item: list && listItem(file, list, node, scalar) };
  }
}

function isText(node: unknown): node is Scalar<string> {
  return isScalar(node) && typeof node.value === 'string';
}

function startOf(node: unknown): number {
  return (isNode(node) ? node.range?.[0] : undefined) ?? 0;
}
