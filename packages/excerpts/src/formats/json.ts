import type { Span } from '@quahog/lexer';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { align, type Spelling } from '../text/align.js';
import { escaping, type Excerpt } from '../text/excerpt.js';
import { brokenFile } from './broken-file.js';
import { commaListItem } from './comma-list.js';
import { DataFile } from './data-file.js';

const JSON_STRING: Spelling = {
  escapes: /\\(?:u.{4}|.)/g,
  lengthOf: () => 1,
  encode: escaping((text) => JSON.stringify(text).slice(1, -1)),
};

/** The value of a string node in the JSON that `outer` holds. */
export function jsonString(outer: Excerpt, node: Node): Excerpt {
  const { start, end } = spanOf(node);
  const excerpt = align(outer, { start: start + 1, end: end - 1 }, String(node.value), JSON_STRING);
  const items = node.parent?.type === 'array' ? node.parent.children : undefined;
  return { ...excerpt, item: items && commaListItem(outer, items, node, spanOf, (value) => JSON.stringify(value)) };
}

function spanOf({ offset, length }: Node): Span {
  return { start: offset, end: offset + length };
}

/** `json` is as strict as npm. `jsonc` may have comments and trailing commas, as many config files do. */
export type JsonDialect = 'json' | 'jsonc';

function parseJson(file: Excerpt, dialect: JsonDialect = 'json'): Node | undefined {
  const errors: ParseError[] = [];
  const isStrict = dialect === 'json';
  const root = parseTree(file.text, errors, { disallowComments: isStrict, allowTrailingComma: !isStrict });
  const [first] = errors;
  if (!first) return root;
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw brokenFile(file, { start: first.offset, end: first.offset + first.length }, `this is not valid JSON: ${cause}`);
}

export class JsonFile extends DataFile {
  readonly roots: readonly unknown[];

  constructor(
    private readonly file: Excerpt,
    dialect: JsonDialect = 'json',
  ) {
    super();
    this.roots = [parseJson(file, dialect)];
  }

  /** Of two equal keys, the last counts. */
  get(node: unknown, ...path: readonly string[]): unknown {
    return path.reduce((map, wanted) => this.entries(map).findLast(([key]) => key === wanted)?.[1], node);
  }

  entries(node: unknown): [key: string, value: unknown][] {
    const properties = isOfType(node, 'object') ? (node.children ?? []) : [];
    return properties.map(({ children: [key, value] = [] }) => [String(key?.value), value]);
  }

  items(node: unknown): unknown[] {
    return isOfType(node, 'array') ? [...(node.children ?? [])] : [];
  }

  isList(node: unknown): boolean {
    return isOfType(node, 'array');
  }

  isString(node: unknown): boolean {
    return isOfType(node, 'string');
  }

  text(node: unknown): string | undefined {
    return isOfType(node, 'string') ? String(node.value) : undefined;
  }

  excerpt(node: unknown): Excerpt | undefined {
    return isOfType(node, 'string') ? jsonString(this.file, node) : undefined;
  }
}

function isOfType(node: unknown, type: Node['type']): node is Node {
  return typeof node === 'object' && node !== null && 'type' in node && node.type === type;
}
