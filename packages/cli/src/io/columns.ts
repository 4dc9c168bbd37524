import stringWidth from 'string-width';
import { visible } from './visible.js';

/** Text as a terminal shows it, with the columns that it takes. */
export interface Shown {
  text: string;
  width: number;
}

/** A terminal's tab stops are unknown, so a tab becomes spaces in the line and under it alike. */
const TAB = '    ';
const ELLIPSIS = '...';
/** Enough code units to fill a column, even with a long emoji. It bounds the work on a line of megabytes. */
const MOST_UNITS_PER_COLUMN = 16;

/** A flag, or a character with its accents, skin tone and joined emoji. `Intl.Segmenter` is too slow for each frame. */
const CELL = /\p{RI}\p{RI}|[^](?:[\p{M}\p{Emoji_Modifier}\u1160-\u11ff]|\u200d\p{Extended_Pictographic}?)*/gu;
const PRINTABLE_ASCII = /^[ -~]*$/;

const widths = new Map<string, number>();

/** `text` as it is shown, cut between characters to `width` columns. `keep` names the side that stays. */
export function fit(text: string, width: number, keep: 'start' | 'end'): Shown {
  // Most characters take a column or more, so a short piece is tried first.
  for (let reach = width + 8; ; reach *= 2) {
    const near = keep === 'start' ? text.slice(0, reach) : text.slice(-reach);
    const shown = visible(near.replaceAll('\t', TAB));
    const isAscii = PRINTABLE_ASCII.test(shown);
    if (isAscii && shown.length <= width) return { text: shown, width: shown.length };
    const cells = isAscii ? shown.split('') : (shown.match(CELL) ?? []);
    const total = cells.reduce((sum, cell) => sum + widthOf(cell), 0);
    if (near.length === text.length && total <= width) return { text: shown, width: total };
    if (total > width || reach > (width + 1) * MOST_UNITS_PER_COLUMN) return cut(cells, width, keep);
  }
}

function cut(cells: string[], most: number, keep: 'start' | 'end'): Shown {
  let text = '';
  let width = ELLIPSIS.length;
  for (const cell of keep === 'start' ? cells : cells.reverse()) {
    if (width + widthOf(cell) > most) break;
    width += widthOf(cell);
    text = keep === 'start' ? text + cell : cell + text;
  }
  return { text: keep === 'start' ? text + ELLIPSIS : ELLIPSIS + text, width };
}

function widthOf(cell: string): number {
  if (cell.length === 1 && cell <= '~') return 1;
  const width = widths.get(cell) ?? stringWidth(cell);
  widths.set(cell, width);
  return width;
}
