import type { Excerpt } from '@quahog/excerpts';
import { BASH, decodeAnsiC, isQuoting, type AnsiCQuoted, type Redirect, type Span, type WordPart } from '@quahog/lexer';
import type { Quoting } from './quoting.js';
import { HOLE, UNKNOWN, type Source, type Traced } from './source.js';
import { Tracer } from './tracer.js';

/** The value of `parts` with quoting removed, and a hole for each expansion. */
export function trace(source: Source, parts: readonly WordPart[]): Traced {
  const [first] = parts;
  if (first?.type !== 'Literal' || parts.length > 1) return traceParts(source, parts);
  // Most words are plain and are never edited, and the ways back for all of a long script take much memory.
  const full = () => traceParts(source, parts).excerpt;
  const excerpt: Excerpt = {
    text: first.value,
    locate: (span) => full().locate(span),
    write: (edits) => full().write(edits),
  };
  return { value: first.value.replaceAll(HOLE, UNKNOWN), excerpt, source };
}

function traceParts(source: Source, parts: readonly WordPart[]): Traced {
  const tracer = new Tracer(source, parts[0]?.start ?? 0);
  for (const part of parts) appendPart(tracer, part, 'bare');
  return tracer.build();
}

/** The text that a here-document gives to its command. */
export function traceHereDocument(source: Source, { operator, target, hereDocument }: Redirect): Traced {
  const quoting = target.parts.some(isQuoting) ? 'verbatim' : 'here-document';
  const tracer = new Tracer(source, hereDocument?.start ?? 0);
  let startsLine = true;
  for (const part of hereDocument?.parts ?? []) {
    const parts = part.type === 'Literal' && operator === '<<-' ? withoutIndents(part, startsLine) : [part];
    for (const piece of parts) appendPart(tracer, piece, quoting);
    startsLine = part.type === 'Literal' && part.value.endsWith('\n');
  }
  return tracer.build();
}

function withoutIndents({ value, start }: { value: string; start: number }, startsLine: boolean): WordPart[] {
  return [...value.matchAll(/[^\n]*\n|[^\n]+/g)].map(({ 0: line, index }) => {
    const text = index > 0 || startsLine ? line.replace(/^\t+/, '') : line;
    const end = start + index + line.length;
    return { type: 'Literal', start: end - text.length, end, value: text };
  });
}

function appendPart(tracer: Tracer, part: WordPart, quoting: Quoting): void {
  const { start, end } = part;
  switch (part.type) {
    case 'Continuation':
      return;
    case 'Literal':
      return appendAligned(tracer, part.value, { start, end }, quoting);
    case 'Escaped':
      return tracer.append(part.value, { start, end }, quoting);
    case 'SingleQuoted':
      return appendAligned(tracer, part.value, { start: start + 1, end: end - 1 }, 'single');
    case 'AnsiCQuoted':
      return appendAnsiC(tracer, part);
    case 'DoubleQuoted':
      for (const inner of part.parts) appendPart(tracer, inner, 'double');
      return;
    default:
      tracer.append(UNKNOWN, { start, end }, quoting);
  }
}

/** Inside backquotes the source holds escapes that the value has lost, so its characters are matched up one by one. */
function appendAligned(tracer: Tracer, value: string, place: Span, quoting: Quoting): void {
  if (place.end - place.start === value.length) return tracer.append(value, place, quoting);
  let end = place.start;
  for (const character of value.split('')) {
    const start = end;
    while (end < place.end - 1 && tracer.source.text[end] !== character) end++;
    end = Math.min(end + 1, place.end);
    tracer.append(character, { start, end }, quoting);
  }
}

const ANSI_C_RUN = /[^\\]+|\\(?:[0-7]{1,3}|x\p{AHex}{1,2}|u\p{AHex}{1,4}|U\p{AHex}{1,8}|c?[^])/gu;

function appendAnsiC(tracer: Tracer, { value, raw = '', end }: AnsiCQuoted): void {
  const start = end - 1 - raw.length;
  const runs = [...raw.matchAll(ANSI_C_RUN)].map(({ 0: written, index }) => {
    return { text: decodeAnsiC(written, BASH), start: start + index, end: start + index + written.length };
  });
  // Several escapes may make one character, and `\0` ends the string.
  const isSeparable = runs.map(({ text }) => text).join('') === value;
  for (const run of isSeparable ? runs : [{ text: value, start, end: end - 1 }]) {
    tracer.append(run.text, run, 'ansi-c');
  }
}
