import { jsonString, type Excerpt } from '@quahog/excerpts';
import { parseTree, type Node, type ParseError } from 'jsonc-parser';
import type { Snippet } from '../../snippets/snippet.js';

/** The items of a list that is strictly JSON. Docker gives any other text to the shell. */
function itemsOf({ text }: Excerpt): Node[] | undefined {
  if (!/^\[\s*[^\s[]/.test(text)) return undefined;
  const errors: ParseError[] = [];
  const items = parseTree(text, errors, { disallowComments: true })?.children ?? [];
  return errors.length > 0 ? undefined : items;
}

/** The strings of the exec form. */
export function execFormOf(operands: Excerpt): Excerpt[] | undefined {
  const items = itemsOf(operands);
  return items?.every(({ type }) => type === 'string') ? items.map((item) => jsonString(operands, item)) : undefined;
}

/** Docker refuses a JSON list with anything but strings in it, such as `["sleep", 5]`. */
export function refusedExecFormOf(operands: Excerpt): Snippet | undefined {
  const item = itemsOf(operands)?.find(({ type }) => type !== 'string');
  if (!item) return undefined;
  const message = 'Docker accepts only strings in the exec form; put this in double quotes';
  const refusals = [{ start: item.offset, end: item.offset + item.length, message }];
  return { excerpt: operands, shell: { runner: 'unknown' }, refusals };
}

/** Tells a list that is not JSON, such as `['a', 'b']`, from the test command, as in `[ "$a" = b ]`. */
export function looksLikeExecForm(text: string): boolean {
  if (!/^\[(?!\[)/.test(text)) return false;
  const hasComma = /^\[\s*(?:"[^"]*"|'[^']*'|[^\s"',]+)\s*,/.test(text);
  const isTest = /^\[\s*[-!$]|^\[\s*"\$|\s(?:[=!]?=|-(?:eq|ne|lt|le|gt|ge))\s/.test(text);
  // The test command needs a blank after its bracket, and has no use for constant words alone.
  return hasComma || (!isTest && (/^\[\S/.test(text) || /^\[\s+['"].*['"]\s*\]$/.test(text)));
}
