import {
  At,
  delimiterOf,
  findDelimiter,
  HERE_DOCUMENT,
  removeQuotes,
  ShellError,
  type Delimiter,
  type HereDocument,
  type Redirect,
} from '@quahog/lexer';
import { AFTER_WORD } from './merging.js';
import { partsText } from './parts.js';
import type { Printer } from './printer.js';
import { wordText, writeWord } from './words.js';

/** Writes the delimiter, and leaves the body for the end of the line. */
export function printHereDocument(p: Printer, { operator, target, hereDocument }: Redirect): void {
  // Bash does not expand a delimiter, so even the quotes inside a `$(…)` there can be part of it.
  const verbatim = p.child({ minimal: false });
  const targetText = wordText(verbatim, target, { position: At.word, respell: false });
  for (const body of verbatim.pending) p.pending.push(body);
  if (targetText === '') return;

  const written = hereDocument?.layout?.close;
  const delimiter = delimiterOf(target, targetText, operator === '<<-' || p.settings.tabsStripped);
  const body = bodyText(p, hereDocument, delimiter);
  const lines = endingLines(p, body, delimiter);

  const original = delimiter.text;
  // A delimiter with a line end in it matches no line, and runs to the end of the input.
  if (written !== '' && original.includes('\n')) delimiter.text = 'END';
  for (let digits = '1'; delimiterOffset(p, body, delimiter) < body.length; digits += digits) {
    delimiter.text = `END_${digits}`;
  }
  if (delimiter.text === original) writeWord(p, target, targetText);
  else p.write(delimiter.quoted ? `'${delimiter.text}'` : delimiter.text, AFTER_WORD);

  const isNew = written === undefined;
  const closer = `${delimiter.text}\n`;
  if (written === '') {
    p.pending.push({ text: body, owed: lines.slice(body.length) + closer, isNew });
  } else if (typeof written === 'string' && delimiterOffset(p, written, delimiter) === 0) {
    const owed = p.settings.inParentheses ? '' : endingLines(p, written, delimiter).slice(written.length);
    p.pending.push({ text: lines + written, owed, isNew });
  } else {
    p.pending.push({ text: lines + closer, owed: '', isNew });
  }
}

/** The body with the line ends that it takes for the delimiter to have a line of its own. */
function endingLines(p: Printer, body: string, delimiter: Delimiter): string {
  const lines = body === '' || body.endsWith('\n') ? body : `${body}\n`;
  const isContinued = delimiterOffset(p, `${lines}\0`, { ...delimiter, text: '\0' }) > lines.length;
  return isContinued ? `${lines}\n` : lines;
}

function delimiterOffset(p: Printer, source: string, delimiter: Delimiter): number {
  const { inParentheses } = p.settings;
  return findDelimiter({ source, pos: 0, end: source.length, escape: p.escapeCode, inParentheses }, delimiter)[0];
}

function bodyText(p: Printer, node: HereDocument | undefined, { quoted, stripsTabs }: Delimiter): string {
  if (!node) return '';
  if (!quoted)
    return partsText(p.child({ tabsStripped: stripsTabs, inHereDocument: true }), node.parts, HERE_DOCUMENT, '');
  return removeQuotes(node.parts, () => {
    throw new ShellError('unquotable', 'a here-document with a quoted delimiter cannot hold an expansion');
  });
}
