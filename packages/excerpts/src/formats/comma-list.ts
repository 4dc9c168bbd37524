import type { Span } from '@quahog/lexer';
import { insert, replace, type TextEdit } from '../text/edits.js';
import type { Excerpt, ListItem } from '../text/excerpt.js';

/** Where an item of a list in brackets is written, quotes included, and where its neighbours are. */
interface ItemPlace extends Span {
  previous: Span | undefined;
  next: Span | undefined;
}

/** Blanks and the comments of JSON or YAML, up to a comma. */
const UP_TO_COMMA = /(?:\s|(?:#|\/\/).*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?=,)/y;

/** An item of `[a, b]` in JSON or YAML. `spell` writes a value as an item. Comments between the items stay. */
export function commaListItem<Node>(
  outer: Excerpt,
  items: readonly Node[],
  item: Node,
  spanOf: (node: Node) => Span,
  spell: (value: string) => string,
): ListItem {
  const { text } = outer;
  function findPlace(): ItemPlace {
    const index = items.indexOf(item);
    const [previous, next] = [items[index - 1], items[index + 1]].map((other) => (other ? spanOf(other) : undefined));
    return { ...spanOf(item), previous, next };
  }
  return {
    add(side, values) {
      const place = findPlace();
      const separator = separatorAt(text, place);
      const added = values.map(spell).join(separator);
      const edit = side === 'before' ? insert(place.start, added + separator) : insert(place.end, separator + added);
      return outer.write([edit]);
    },
    remove(side) {
      const edits = (side === 'before' ? removeWithCommaBefore : removeWithCommaAfter)(text, findPlace());
      return edits && outer.write(edits);
    },
  };
}

/** A list with each item on a line of its own stays so, and so does one with no blanks. */
function separatorAt(text: string, { start, end, previous, next }: ItemPlace): string {
  const lineBreak = /\r?\n[ \t]*$/.exec(blanksBefore(text, start))?.[0];
  const gap = next ? text.slice(end, next.start) : text.slice(previous?.end ?? start, start);
  if (lineBreak && (gap === '' || gap.includes('\n'))) return `,${lineBreak}`;
  return gap === ',' ? gap : ', ';
}

function removeWithCommaAfter(text: string, { start, end, next }: ItemPlace): TextEdit[] | undefined {
  const comma = commaAfter(text, end);
  if (comma === undefined || !next) return undefined;
  const following = next.start - text.slice(comma + 1, next.start).trimStart().length;
  if (text.slice(end, comma).trim() === '') return [replace({ start, end: following }, '')];
  return [replace({ start, end }, ''), replace({ start: comma, end: comma + 1 }, '')];
}

function removeWithCommaBefore(text: string, { start, end, previous }: ItemPlace): TextEdit[] | undefined {
  const comma = previous && commaAfter(text, previous.end);
  if (comma === undefined || !previous) return undefined;
  if (text.slice(previous.end, start).trim() === ',') return [replace({ start: previous.end, end }, '')];
  return [replace({ start: comma, end: comma + 1 }, ''), replace({ start, end }, '')];
}

function commaAfter(text: string, offset: number): number | undefined {
  UP_TO_COMMA.lastIndex = offset;
  return UP_TO_COMMA.test(text) ? UP_TO_COMMA.lastIndex : undefined;
}

function blanksBefore(text: string, offset: number): string {
  let start = offset;
  while (/\s/.test(text.charAt(start - 1))) start--;
  return text.slice(start, offset);
}
