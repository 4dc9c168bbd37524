import { isQuoting, type Literal, type WordPart } from '@quahog/lexer';
import type { Context } from './context.js';

/** What the parts are: a word, the value of an assignment, or an operand of `${…}`. */
type TildePlace = 'word' | 'value' | 'operand';

const FOLDERS: Readonly<Record<string, string>> = { '~': 'HOME', '~+': 'PWD', '~-': 'OLDPWD' };

/** The same parts with no continuations, and with neighbouring literals as one. */
export function joinLiterals(parts: readonly WordPart[]): WordPart[] {
  const joined: WordPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (part.type === 'Literal' && last?.type === 'Literal') {
      joined[joined.length - 1] = { type: 'Literal', start: last.start, end: part.end, value: last.value + part.value };
    } else if (part.type !== 'Continuation') {
      joined.push(part);
    }
  }
  return joined;
}

/** The `NAME=` or `NAME+=` that a word starts with. */
export function assignmentStart([first]: readonly WordPart[]): string | undefined {
  return first?.type === 'Literal' ? /^[A-Za-z_]\w*\+?=/.exec(first.value)?.[0] : undefined;
}

/**
 * Replaces each `~` that Bash would: at the start and, in an assignment or a word that looks like one, after the first
 * `=` and after every `:`. `~user`, and a `~` with no HOME, stay as they are, since no user database is read.
 */
export function expandTildes(context: Context, written: readonly WordPart[], place: TildePlace): readonly WordPart[] {
  if (context.purpose === 'template') return written;
  const given = place === 'value' ? written.map((part) => expandInDefault(context, part)) : written;
  if (!given.some((part) => part.type === 'Literal' && part.value.includes('~'))) return given;
  const parts = joinLiterals(given);
  const valueStart = place === 'word' ? assignmentStart(parts)?.length : undefined;
  const followsColons = place === 'value' || valueStart !== undefined;

  return parts.flatMap((part, index) => {
    if (part.type !== 'Literal') return part;
    const text = (value: string): Literal => ({ ...part, value });
    const expanded: WordPart[] = [];
    let copied = 0;
    for (const { 0: prefix, index: offset } of part.value.matchAll(/~[+-]?(?=[/:]|$)/g)) {
      const starts = (index === 0 && offset === (valueStart ?? 0)) || (followsColons && part.value[offset - 1] === ':');
      const runsOn = offset + prefix.length === part.value.length && index < parts.length - 1;
      const folder =
        starts && !runsOn && (followsColons || !isQuotedBeforeSlash(parts))
          ? context.variable(FOLDERS[prefix] ?? '')
          : undefined;
      if (folder === undefined) continue;
      expanded.push(text(part.value.slice(copied, offset)), { ...part, type: 'SingleQuoted', value: folder });
      copied = offset + prefix.length;
    }
    return [...expanded, text(part.value.slice(copied))];
  });
}

/** In an assignment, the operand of `${A:-/bin:~/b}` is a part of the value. That of `:=` or `:?` is a word of its own. */
function expandInDefault(context: Context, part: WordPart): WordPart {
  if (part.type !== 'Parameter' || !/[-+=?]/.test(part.operator ?? '')) return part;
  const place = /[-+]/.test(part.operator ?? '') ? 'value' : 'operand';
  const operands = (part.operands ?? []).map((word) => ({
    ...word,
    parts: [...expandTildes(context, word.parts, place)],
  }));
  return { ...part, operands };
}

/** Outside an assignment, any quoting before the first slash keeps even `~:` from expanding. */
function isQuotedBeforeSlash(parts: readonly WordPart[]): boolean {
  const stop = parts.find((part) => isQuoting(part) || (part.type === 'Literal' && part.value.includes('/')));
  return stop !== undefined && isQuoting(stop);
}
