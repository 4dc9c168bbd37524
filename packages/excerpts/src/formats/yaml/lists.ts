import type { Span } from '@quahog/lexer';
import { isNode, type Scalar, type YAMLSeq } from 'yaml';
import { insert, replace } from '../../text/edits.js';
import type { Excerpt, ListItem } from '../../text/excerpt.js';
import { lineEndAt } from '../../text/spans.js';
import { commaListItem } from '../comma-list.js';
import { spellInline } from './respell.js';
import { isBlock, type Written } from './styles.js';

/** An item of a list in either style. New items take its quoting. One with an anchor or a tag is no such item. */
export function listItem(file: Excerpt, list: YAMLSeq, node: Scalar, scalar: Written): ListItem | undefined {
  if (node.anchor || node.tag) return undefined;
  const spell = (value: string) => spellInline(value, isBlock(scalar.style) ? 'PLAIN' : scalar.style, scalar);
  if (!list.flow) return dashItem(file, scalar, spell);
  return commaListItem(file, list.items, node, spanOf, spell);
}

function spanOf(node: unknown): Span {
  const [start = 0, end = 0] = (isNode(node) ? node.range : undefined) ?? [];
  return { start, end };
}

function dashItem(file: Excerpt, scalar: Written, spell: (value: string) => string): ListItem {
  const { text, start, indent } = scalar;
  return {
    add(side, values) {
      const { dash, lineEnd } = linesOfItem(scalar);
      const lineBreak = lineEndAt(text, start) + ' '.repeat(indent);
      const items = values.map((value) => `- ${spell(value)}`).join(lineBreak);
      if (side === 'after') return file.write([insert(lineEnd, lineBreak + items)]);
      return dash === undefined ? undefined : file.write([insert(dash, items + lineBreak)]);
    },
    remove() {
      const { dash, lineEnd } = linesOfItem(scalar);
      if (dash === undefined || text.slice(dash - indent, dash).trim() !== '') return undefined;
      const comment = text.slice(Math.min(scalar.end, lineEnd), lineEnd).trimStart();
      if (comment) return file.write([replace({ start: dash, end: lineEnd - comment.length }, '')]);
      const lineStart = dash - indent;
      const previousEnd = Math.max(lineStart - (text[lineStart - 2] === '\r' ? 2 : 1), 0);
      return file.write([replace({ start: previousEnd, end: lineEnd }, '')]);
    },
  };
}

/** The dash of an item, if it is on the line where the item starts, and the end of the item's last line. */
function linesOfItem({ text, start, end, indent }: Written): { dash: number | undefined; lineEnd: number } {
  const dash = text.lastIndexOf('\n', start) + 1 + indent;
  const feed = text.indexOf('\n', end - 1);
  const lineEnd = feed < 0 ? text.length : text[feed - 1] === '\r' ? feed - 1 : feed;
  return { dash: /^-\s+$/.test(text.slice(dash, start)) ? dash : undefined, lineEnd };
}
