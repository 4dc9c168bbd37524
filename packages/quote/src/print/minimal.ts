import { At, BASH, isQuoting, takesAssignments, type Word, type WordPart } from '@quahog/lexer';
import { isBare, quote, quoteArgument } from '../quoting/index.js';
import type { Printer } from './printer.js';
import type { WordPlace } from './words.js';

/** The value of a quoted part that is plain text and nothing more. */
function quotedValue(part: WordPart): string | undefined {
  switch (part.type) {
    case 'Escaped':
    case 'SingleQuoted':
      return part.value;
    case 'AnsiCQuoted':
      // Its other escapes name bytes, or characters that are better not written bare.
      return /^[ -~]*$/.test(part.value) ? part.value : undefined;
    case 'DoubleQuoted': {
      const values = part.parts.map((inner) =>
        inner.type === 'Literal' || inner.type === 'Escaped' ? inner.value : undefined,
      );
      return part.translated || values.includes(undefined) ? undefined : values.join('');
    }
    default:
      return undefined;
  }
}

/** The value of a word that has some quoting, and no expansion, pattern, brace or tilde. */
export function plainValue({ parts }: Word): string | undefined {
  if (!parts.some(isQuoting)) return undefined;
  let text = '';
  for (const part of parts) {
    const value = part.type === 'Literal' && !/[*?[\]{}~]/.test(part.value) ? part.value : quotedValue(part);
    if (value === undefined) return undefined;
    text += value;
  }
  return /[\0\p{Surrogate}]/u.test(text) ? undefined : text;
}

/** A plain word in the minimal style of `quote`, if that would mean the same in its place. */
export function respelledText(p: Printer, word: Word, { position, touchesRedirect }: WordPlace): string | undefined {
  const value = plainValue(word);
  if (value === undefined || position.keywords?.has(value)) return undefined;
  if (p.settings.inHereDocument && value.includes('\n')) return undefined;
  if (touchesRedirect && /^\d+$/.test(value)) return undefined;
  // `>&1-` moves a descriptor, and `>&"1-"` does not.
  if (position === At.duplicate && value.includes('-')) return undefined;
  const { dialect, escape } = p.settings;
  if ((dialect !== BASH || escape !== '\\') && (!isBare(value) || (escape !== '' && value.includes(escape))))
    return undefined;
  if (position.assignments !== 'full') return quoteArgument(value);

  // `\ls` skips an alias, and `export` parses its arguments differently when it is quoted.
  return word.parts[0]?.type === 'Escaped' || takesAssignments(value) ? undefined : quote(value);
}

const ASSIGNMENT_START = /^[A-Za-z_]\w*\+?=/;

/** Drops the quotes that do nothing from a word that has to keep its expansions or patterns. */
export function withoutNeedlessQuotes(word: Word): readonly WordPart[] {
  const { parts } = word;
  if (parts.length < 2 || parts.some(dependsOnQuotes) || plainValue(word) !== undefined) return parts;
  if (parts.every((part) => part.type !== 'Literal' && quotedValue(part) !== undefined)) return parts;

  let followsExpansion = false;
  const unquoted = parts.map((part, index): WordPart => {
    followsExpansion ||= part.type !== 'Literal' && !isQuoting(part);
    const value = quotedValue(part);
    // An unquoted expansion may open a bracket expression, in which `-`, `:` and `=` are syntax.
    const harmless = followsExpansion ? /^[\w./]+$/ : /^[\w./,:-][\w./,:=-]*$/;
    if (value === undefined || !harmless.test(value) || wouldExtend(parts[index - 1], value)) return part;
    return index === 0 && part.type === 'Escaped' ? part : { type: 'Literal', start: part.start, end: part.end, value };
  });
  return ASSIGNMENT_START.test(leadingText(unquoted)) === ASSIGNMENT_START.test(leadingText(parts)) ? unquoted : parts;
}

/** Braces, brackets and tildes treat a quoted character differently from the same one bare. */
function dependsOnQuotes(part: WordPart, index: number): boolean {
  if (part.type === 'Literal')
    return (
      /[{[]/.test(part.value) ||
      part.value.lastIndexOf('~') > part.value.lastIndexOf('/') ||
      (index > 0 && part.value.startsWith('~'))
    );
  return part.type === 'Continuation' || part.type === 'ExtendedGlob' || part.type === 'Invalid';
}

function wouldExtend(previous: WordPart | undefined, value: string): boolean {
  if (previous?.type === 'Literal') return previous.value.endsWith('$');
  return previous?.type === 'Parameter' && !previous.braced && /^\w/.test(value);
}

function leadingText(parts: readonly WordPart[]): string {
  let text = '';
  for (const part of parts) {
    if (part.type !== 'Literal') break;
    text += part.value;
  }
  return text;
}
