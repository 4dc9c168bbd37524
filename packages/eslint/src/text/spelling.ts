// The text of JavaScript's strings and templates, with the way back for a fix.
import { align, escaping, wholeText, type Excerpt, type Spelling, type TextEdit } from '@quahog/excerpts';
import { spanOf, type JsNode, type JsNodeOf } from '../javascript/syntax.js';

const ESCAPES = /\\(?:\r\n|u\{\w+\}|u.{4}|x.{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|.)|\r\n?/gs;

function lengthOf(escape: string): number {
  if (/^\\[\r\n\u2028\u2029]/.test(escape)) return 0;
  return escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff ? 2 : 1;
}

function inQuotes(quote: string): Spelling {
  const escape = (text: string) => text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`);
  const escapeBreaks = (text: string) => text.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return { escapes: ESCAPES, lengthOf, encode: escaping((text) => escapeBreaks(escape(text))) };
}

const COOKED: Spelling = {
  escapes: ESCAPES,
  lengthOf,
  encode: escaping((text) => text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r')),
};

/** `String.raw` has no escapes, so it cannot hold text that would end the template or start a value. */
const RAW: Spelling = {
  escapes: /\r\n?/g,
  lengthOf,
  encode: (edits) => (edits.some(({ text }) => /[`\r]|\$\{|\\$/.test(text)) ? undefined : edits),
};

export function stringExcerpt(file: string, node: JsNode, value: string): Excerpt {
  const { start, end } = spanOf(node);
  return align(wholeText(file), { start: start + 1, end: end - 1 }, value, inQuotes(file.charAt(start)));
}

export function templateExcerpt(file: string, quasi: JsNodeOf<'TemplateElement'>, isRaw: boolean): Excerpt {
  // The range takes in the backquote or brace before the text, and the backquote or `${` after it.
  const { start, end } = spanOf(quasi);
  const inside = { start: start + 1, end: end - (quasi.tail ? 1 : 2) };
  const value = isRaw ? file.slice(inside.start, inside.end).replace(RAW.escapes, '\n') : quasi.value.cooked;
  const write = (edits: readonly TextEdit[]) =>
    edits.some((edit) => breaksTemplate(file, edit, isRaw)) ? undefined : [...edits];
  return align({ ...wholeText(file), write }, inside, value ?? '', isRaw ? RAW : COOKED);
}

/** Whether an edit would make `${` together with its neighbours, or part a backslash from what it protects. */
function breaksTemplate(file: string, { start, end, text }: TextEdit, isRaw: boolean): boolean {
  const [before, after] = [file.charAt(start - 1), file.charAt(end)];
  const seams = text === '' ? [before + after] : [before + text.charAt(0), text.slice(-1) + after];
  return seams.includes('${') || (isRaw && (before === '\\' || file.slice(start, end).includes('\\')));
}
