import { At, bareText, encodeAnsiC, isDescriptor, WORD, type Position, type Word } from '@quahog/lexer';
import { quotedText, refuseExpandable } from './literals.js';
import { AFTER_DESCRIPTOR, AFTER_WORD, NEVER, type Merges } from './merging.js';
import { plainValue, respelledText, withoutNeedlessQuotes } from './minimal.js';
import { partsText } from './parts.js';
import { isNew, type Printer } from './printer.js';

/** Where a word stands. */
export interface WordPlace {
  position: Position;
  /** `false` where quotes mean more than their text, so that minimal quoting leaves the word alone. */
  respell?: boolean;
  /** Whether a redirect follows with no blank between. */
  touchesRedirect?: boolean;
}

export function printWord(p: Printer, word: Word, place: WordPlace): void {
  const text = wordText(p, word, place);
  const { position } = place;
  if (position === At.duplicate && text === '-') writeWord(p, word, text, NEVER);
  else if (position === At.flat) writeWord(p, word, text, p.settings.broken ? NEVER : AFTER_WORD);
  else
    writeWord(
      p,
      word,
      text,
      position.descriptors && isDescriptor(bareText(word) ?? '') ? AFTER_DESCRIPTOR : AFTER_WORD,
    );
}

/** Where the source has faults nothing is repaired, not even a word that is missing. */
function standsAsWritten(p: Printer, word: Word): boolean {
  return p.settings.broken && (!isNew(word) || word.parts[0]?.type === 'Invalid');
}

/** Writes text that ends with `word`. */
export function writeWord(p: Printer, word: Word, text: string, merges: Merges = AFTER_WORD): void {
  const { escape } = p.settings;
  p.write(text, standsAsWritten(p, word) ? NEVER : merges);
  // An escape character at the very end of the source is text only as long as nothing follows it.
  const last = word.parts.at(-1);
  if (last?.type === 'Literal' && last.raw === escape && last.value === escape) p.owed += escape;
}

/** The text of a word that is a token, quoted as far as its place demands. */
export function wordText(p: Printer, word: Word, place: WordPlace): string {
  const { position, respell = true } = place;
  const region = position.region ?? p.settings.dialect.word;
  if (standsAsWritten(p, word)) return partsText(p, word.parts, region, '');

  const built = isNew(word) ? plainValue(word) : undefined;
  if (built?.includes('\n') && p.settings.inHereDocument) return `$'${encodeAnsiC(built)}'`;
  if (built !== undefined && position === At.duplicate) refuseExpandable(built, 'after `>&`');

  const isMinimal = respell && p.settings.minimal;
  const text = partsText(p, isMinimal ? withoutNeedlessQuotes(word) : word.parts, region, '');
  const guarded = guard(p, word, text, position);
  const respelled =
    isMinimal && !closesBraces(p, plainValue(word), position) ? respelledText(p, word, place) : undefined;
  return respelled !== undefined && respelled.length < guarded.length ? respelled : guarded;
}

/** The text of the value of an assignment, which may be empty. */
export function valueText(p: Printer, value: Word): string {
  const { minimal } = p.settings;
  const text = partsText(p, minimal ? withoutNeedlessQuotes(value) : value.parts, WORD, '');
  const respelled = minimal ? respelledText(p, value, { position: At.word })?.replace(/^''$/, '') : undefined;
  return respelled !== undefined && respelled.length < text.length ? respelled : text;
}

function closesBraces(p: Printer, text: string | undefined, { keywords }: Position): boolean {
  return p.settings.inBraces && text?.startsWith('}') === true && keywords?.has('}') === true;
}

/** Quotes what the position would take for a keyword, an assignment, a comment or nothing at all. */
function guard(p: Printer, word: Word, text: string, position: Position): string {
  if (text === '') return "''";
  const quoted = (length: number) => quotedText(p, text.slice(0, length), WORD, '') + text.slice(length);
  const bare = bareText(word);
  if (bare !== undefined && position.keywords?.has(bare)) return quotedText(p, bare, WORD, '');
  if (closesBraces(p, text, position)) return quoted(1);
  if (bare === text && position === At.regex && isNew(word) && /\W/.test(text)) return quoted(text.length);

  const [first] = word.parts;
  if (first?.type !== 'Literal' || first.raw === first.value) return text;
  if (first.value.startsWith('#') && text.startsWith('#') && p.settings.dialect.commentStart === 'token')
    return quoted(1);
  if (position === At.duplicate && /^-./.test(text)) return quoted(1);
  if (position.assignments === 'entries' && text.startsWith('[')) return `''${text}`;
  const name = position.assignments === 'full' ? /^[A-Za-z_]\w*(?=\+?=|\[)/.exec(p.joinLines(text))?.[0] : undefined;
  if (name !== undefined && p.joinLines(text) !== text) return `''${text}`;
  return name === undefined ? text : quoted(/^[\w+=./:,-]+$/.test(text) ? text.length : name.length);
}
