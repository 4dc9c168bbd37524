import { BASH, decodeAnsiC, isQuoting, type AnsiCQuoted, type Redirect, type WordPart } from '@quahog/lexer';
import { append, HOLE, type Located, type Quoting, type Source, type Traced } from './source.js';

/** The value of `parts` with quoting removed, and a hole for each expansion. */
export function trace(source: Source, parts: readonly WordPart[], quoting: Quoting = 'bare'): Traced {
  const traced: Traced = { value: '', pieces: [] };
  for (const part of parts) appendPart(traced, source, part, quoting);
  return traced;
}

/** The text that a here-document gives to its command. */
export function traceHereDocument(source: Source, { operator, target, hereDocument }: Redirect): Traced {
  const quoting = target.parts.some(isQuoting) ? 'verbatim' : 'here-document';
  const traced: Traced = { value: '', pieces: [] };
  let startsLine = true;
  for (const part of hereDocument?.parts ?? []) {
    const parts = part.type === 'Literal' && operator === '<<-' ? withoutIndents(part, startsLine) : [part];
    for (const piece of parts) appendPart(traced, source, piece, quoting);
    startsLine = part.type === 'Literal' && part.value.endsWith('\n');
  }
  return traced;
}

function withoutIndents({ value, start }: { value: string; start: number }, startsLine: boolean): WordPart[] {
  return [...value.matchAll(/[^\n]*\n|[^\n]+/g)].map(({ 0: line, index }) => {
    const text = index > 0 || startsLine ? line.replace(/^\t+/, '') : line;
    const end = start + index + line.length;
    return { type: 'Literal', start: end - text.length, end, value: text };
  });
}

function appendPart(traced: Traced, source: Source, part: WordPart, quoting: Quoting): void {
  const { start, end } = part;
  switch (part.type) {
    case 'Continuation':
      return;
    case 'Literal':
      return appendAligned(traced, part.value, { source, start, end }, quoting);
    case 'Escaped':
      return append(traced, part.value, { source, start, end }, quoting);
    case 'SingleQuoted':
      return appendAligned(traced, part.value, { source, start: start + 1, end: end - 1 }, 'single');
    case 'AnsiCQuoted':
      return appendAnsiC(traced, source, part);
    case 'DoubleQuoted':
      for (const inner of part.parts) appendPart(traced, source, inner, 'double');
      return;
    default:
      append(traced, HOLE, { source, start, end }, quoting);
  }
}

/** Inside backquotes the source holds escapes that the value has lost, so its characters are matched up one by one. */
function appendAligned(traced: Traced, value: string, place: Located, quoting: Quoting): void {
  if (place.end - place.start === value.length) return append(traced, value, place, quoting);
  const { source } = place;
  let end = place.start;
  for (const character of value.split('')) {
    const start = end;
    while (end < place.end - 1 && source.value[end] !== character) end++;
    end = Math.min(end + 1, place.end);
    append(traced, character, { source, start, end }, quoting);
  }
}

const ANSI_C_RUN = /[^\\]+|\\(?:[0-7]{1,3}|x\p{AHex}{1,2}|u\p{AHex}{1,4}|U\p{AHex}{1,8}|c?[^])/gu;

function appendAnsiC(traced: Traced, source: Source, { value, raw = '', end }: AnsiCQuoted): void {
  const start = end - 1 - raw.length;
  const runs = [...raw.matchAll(ANSI_C_RUN)].map(({ 0: written, index }) => {
    return { text: decodeAnsiC(written, BASH), source, start: start + index, end: start + index + written.length };
  });
  // Several escapes may make one character, and `\0` ends the string.
  const isSeparable = runs.map(({ text }) => text).join('') === value;
  for (const run of isSeparable ? runs : [{ text: value, source, start, end: end - 1 }]) {
    append(traced, run.text, run, 'ansi-c');
  }
}
