import {
  backquotesUnescape,
  BASH,
  ShellError,
  unescapeBackquoted,
  type CommandSubstitution,
  type Region,
} from '@quahog/lexer';
import { printList } from './lists.js';
import { closeText } from './parts.js';
import type { Printer } from './printer.js';

export function backquotedText(p: Printer, { body, raw, layout }: CommandSubstitution, region: Region): string {
  const inner = p.child({ dialect: BASH, inParentheses: false, inBraces: false });
  printList(inner, body, { first: '' });
  inner.gap(layout?.end ?? '');
  const text = inner.finish();

  const { escape } = p.settings;
  if (escape === '' && text.includes('`')) {
    throw new ShellError('unquotable', 'with no escape character, a backquote cannot stand inside backquotes');
  }
  const spelled =
    (raw !== undefined && respellLike(raw, text, escape, region)) || escapeBackquoted(text, escape, region);
  return `\`${spelled}${closeText(p, layout?.close, '`')}`;
}

/** Adds the level of escapes that backquotes remove. */
function escapeBackquoted(text: string, escape: string, region: Region): string {
  let escaped = '';
  for (let index = 0; index < text.length; index++) {
    const [character, next] = [text.charAt(index), text.charAt(index + 1)];
    const isRemoved =
      character === escape && (next === '' || next === '\n' || backquotesUnescape(next, escape, region));
    escaped += character === '`' || isRemoved ? escape + character : character;
  }
  return escaped;
}

/**
 * Spells `text` as `raw` does wherever the two agree. Many escapes in backquotes are optional, and line continuations
 * vanish there, so only the source can say how the unedited text was written.
 */
function respellLike(raw: string, text: string, escape: string, region: Region): string | undefined {
  const { text: original, origins } = unescapeBackquoted(raw, escape, region);
  if (original === text) return raw;

  let spelled = raw.slice(0, origins[0]);
  let [from, to] = [0, 0];
  while (to < text.length) {
    if (original[from] === text[to]) {
      spelled += raw.slice(origins[from], origins[++from]);
      to++;
    } else {
      const [removed, added] = distanceToAgreement(original, from, text, to);
      spelled += escapeBackquoted(text.slice(to, to + added), escape, region);
      from += removed;
      to += added;
    }
  }
  // An optional escape may have come to stand before a character that it now escapes, the closing backquote included.
  return unescapeBackquoted(`${spelled}\``, escape, region).text === `${text}\`` ? spelled : undefined;
}

const LONGEST_EDIT = 96;
const AGREEMENT = 4;

/** How far to go in each text until they agree again; to their common ending if they do not soon. */
function distanceToAgreement(a: string, fromA: number, b: string, fromB: number): [number, number] {
  for (let total = 1; total <= LONGEST_EDIT; total++) {
    for (let inA = 0; inA <= total; inA++) {
      const [atA, atB] = [fromA + inA, fromB + total - inA];
      if (atA > a.length || atB > b.length) continue;
      if (a.slice(atA, atA + AGREEMENT) === b.slice(atB, atB + AGREEMENT)) return [inA, total - inA];
    }
  }
  let shared = 0;
  while (shared < Math.min(a.length - fromA, b.length - fromB) && a.at(-1 - shared) === b.at(-1 - shared)) shared++;
  return [a.length - fromA - shared, b.length - fromB - shared];
}
