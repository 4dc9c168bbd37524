import type { Scalar } from 'yaml';
import { replace, type TextEdit } from '../../text/edits.js';
import { lineEndAt } from '../../text/spans.js';
import { ENDS_PLAIN_IN_FLOW, readsBackAs } from './read-back.js';
import { blockLayout, escapeDouble, escapeSingle, isBlock, type Surroundings, type Written } from './styles.js';

/** A value on one line: in the style that is asked for, or else in the next one that can hold it. */
export function spellInline(value: string, style: Scalar.Type, surroundings: Surroundings): string {
  const mayBePlain = style === 'PLAIN' && !(surroundings.inFlow && ENDS_PLAIN_IN_FLOW.test(value));
  const spellings = [...(mayBePlain ? [value] : []), ...(style === 'QUOTE_DOUBLE' ? [] : [`'${escapeSingle(value)}'`])];
  return spellings.find((written) => readsBackAs(written, value, surroundings)) ?? `"${escapeDouble(value)}"`;
}

/** Writes a scalar anew, with any value at all. The comment on its line stays. */
export function respell(scalar: Written, value: string): TextEdit {
  const { text, start, end, style } = scalar;
  if (!isBlock(style)) {
    const block = style !== 'QUOTE_DOUBLE' && value.includes('\n') ? newBlock(scalar, value) : undefined;
    return block ?? replace(scalar, spellInline(value, style, scalar));
  }
  const { comment, margin, indicators } = blockLayout(scalar);
  const block = spellBlock(scalar, value, { comment, margin, keeps: indicators.includes('+') });
  if (block === undefined) {
    const lineEnd = text[end - 1] === '\n' ? lineEndAt(text, start) : '';
    return replace(scalar, spellInline(value, 'PLAIN', scalar) + comment + lineEnd);
  }
  // Empty lines after a block are part of its value once it keeps its last line breaks.
  return replace({ start, end: /^.\d?\+/.test(block) ? end + matchAt(text, end, EMPTY_LINES).length : end }, block);
}

const EMPTY_LINES = /(?: *\r?\n)*/y;

/** A plain or single-quoted scalar that gains lines becomes a literal block, unless that would take in what follows. */
function newBlock(scalar: Written, value: string): TextEdit | undefined {
  const { text, start, inFlow, indent } = scalar;
  const lineEnd = matchAt(text, scalar.end, /\r?\n/y);
  const end = scalar.end + lineEnd.length;
  const nextIndent = matchAt(text, end, /(?:\r?\n)* */y).replace(/^[\r\n]+/, '').length;
  if (inFlow || indent < 0 || lineEnd === '' || nextIndent > indent || value.endsWith('\n\n')) return undefined;
  const block = spellBlock(scalar, value, { comment: '', margin: indent + 2, keeps: false });
  return block === undefined ? undefined : replace({ start, end }, block);
}

interface BlockLayout {
  comment: string;
  margin: number;
  keeps: boolean;
}

function spellBlock(scalar: Written, value: string, { comment, margin, keeps }: BlockLayout): string | undefined {
  if (value.trim() === '') return undefined;
  const isFolded = scalar.style === 'BLOCK_FOLDED';
  const chomping = !value.endsWith('\n') ? '-' : keeps || value.endsWith('\n\n') ? '+' : '';
  const stated = /^\n*[ \t]/.test(value) ? margin - Math.max(scalar.indent, 0) : '';
  // Between two lines that start with text, a folded block loses one line break.
  const body = isFolded ? value.replace(/(?<=^|\n)[^ \t\n][^\n]*\n(?=\n*[^ \t\n])/g, '$&\n') : value;
  const lines = body
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => line && ' '.repeat(margin) + line);
  const header = `${isFolded ? '>' : '|'}${stated}${chomping}${comment}`;
  const written = [header, ...lines, ''].join(lineEndAt(scalar.text, scalar.start));
  return readsBackAs(written, value, scalar) ? written : undefined;
}

function matchAt(text: string, offset: number, sticky: RegExp): string {
  sticky.lastIndex = offset;
  return sticky.exec(text)?.[0] ?? '';
}
