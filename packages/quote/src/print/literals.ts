import { ASCII, Char, isEscapable, Role, roleOf, ShellError, type Region, type WordPart } from '@quahog/lexer';
import type { Printer } from './printer.js';

/** The brackets that are open at some point in a word. */
export interface Brackets {
  open: number;
  /** Whether each one in the word has its partner. If not, they are all escaped. */
  readonly paired: boolean;
}

export function bracketsOf(p: Printer, parts: readonly WordPart[], region: Region): Brackets {
  let open = 0;
  for (const part of parts) {
    if (part.type !== 'Literal' || part.raw === part.value) continue;
    for (let index = 0; index < part.value.length && open >= 0; index++) {
      const role = roleOf(region, part.value.charCodeAt(index));
      if (role === Role.OpenBracket) open++;
      else if (role === Role.CloseBracket) open--;
    }
  }
  // A `?` with no `:` is for the arithmetic to refuse.
  return { open: 0, paired: open === 0 || (open > 0 && region === p.settings.dialect.parameters.offset) };
}

export function hasSingleQuotes(region: Region): boolean {
  return region.escapable === undefined;
}

/** Text with an escape before each character that `region` would read as syntax. `following` comes after it. */
export function escapedText(p: Printer, value: string, region: Region, following: string, brackets?: Brackets): string {
  const escape = p.escapeCode;
  let text = '';
  let written = 0;
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code !== escape && (code >= ASCII || region.roles[code] === Role.Text)) continue;
    const next = value.charAt(index + 1) || following;
    if (code === escape ? escapes(next, region, escape) : isSyntax(p, code, next, region, brackets)) {
      text += value.slice(written, index) + escapedCharacter(p, value.charAt(index), region);
      written = index + 1;
    } else if (code === escape && next === "'" && region.weakQuotes) {
      index++;
    }
  }
  return text + value.slice(written);
}

function escapes(next: string, region: Region, escape: number): boolean {
  if (next === '') return region.escapable === undefined;
  return (next === '\n' && region.continuations) || isEscapable(region, next.charCodeAt(0), escape);
}

function isSyntax(p: Printer, code: number, next: string, region: Region, brackets: Brackets | undefined): boolean {
  const role = roleOf(region, code);
  switch (role) {
    case Role.OpenBracket:
    case Role.CloseBracket:
      if (brackets?.paired) brackets.open += role === Role.OpenBracket ? 1 : -1;
      return !brackets?.paired;
    case Role.EndOutsideBrackets:
      return !brackets?.open;
    case Role.AngleOrEnd:
      return !brackets?.open || next === '(';
    case Role.Angle:
    case Role.GlobOperator:
      return next === '(';
    case Role.Dollar:
      return p.settings.dialect.expansions === 'lookup' || startsExpansion(next, region);
    case Role.Hash:
      return false;
    default:
      return true;
  }
}

function startsExpansion(next: string, region: Region): boolean {
  const role = roleOf(region, next.charCodeAt(0));
  return role === Role.SingleQuote || role === Role.DoubleQuote || /^[\w{([@*#?$!-]/.test(next);
}

function escapedCharacter(p: Printer, character: string, region: Region): string {
  const { escape, dialect } = p.settings;
  const code = character.charCodeAt(0);
  if (escape !== '' && code !== Char.Newline && isEscapable(region, code, p.escapeCode)) return escape + character;
  if (character === "'") return `"'"`;
  if (hasSingleQuotes(region)) return `'${character}'`;
  if (region === dialect.doubleQuoted) return `"'${character}'"`;
  throw new ShellError('unquotable', `with no escape character, \`${character}\` cannot be written as text here`);
}

/** For the places in which Bash expands text whatever its quotes. */
export function refuseExpandable(value: string, place: string): void {
  if (/[$`]/.test(value))
    throw new ShellError('unquotable', `no quoting keeps ${JSON.stringify(value)} as text ${place}`);
}

/** Text in which nothing is active, not even a pattern. */
export function quotedText(p: Printer, value: string, region: Region, following: string): string {
  if (!hasSingleQuotes(region)) return escapedText(p, value, region, following);
  if (region.weakQuotes) refuseExpandable(value, 'in arithmetic or a subscript');
  return `'${value.replaceAll("'", () => `'${escapedCharacter(p, "'", region)}'`)}'`;
}
