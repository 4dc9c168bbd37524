import { ASCII } from './characters.js';

/** What a character does in a region. */
export const enum Role {
  Text,
  End,
  /** Ends the region unless brackets are open. */
  EndOutsideBrackets,
  /** Ends a word when a line feed follows. */
  Return,
  OpenBracket,
  /** Closes a bracket, or ends the region if none is open. */
  CloseBracket,
  SingleQuote,
  DoubleQuote,
  Dollar,
  Backquote,
  /** Starts a process substitution when `(` follows. */
  Angle,
  /** The same, and otherwise ends the region. */
  AngleOrEnd,
  /** Starts an extended glob when `(` follows. */
  GlobOperator,
  /** May start a comment in the middle of a word. */
  Hash,
  /** Escapes in a template's pattern, even where it is not the escape character. */
  Backslash,
}

/** A stretch of text with rules of its own: a word, the inside of double quotes, an operand of `${…}`. */
export interface Region {
  /** The role of each ASCII character; all others are text. */
  readonly roles: Uint8Array;
  /** What the escape character escapes, where not everything. A backslash here stands for the escape character. */
  readonly escapable: string | undefined;
  /** Whether expansions here count as double-quoted. */
  readonly quoted: boolean;
  /** Whether single quotes only pair up, leaving the expansions between them active. */
  readonly weakQuotes: boolean;
  readonly continuations: boolean;
}

export type Roles = readonly (readonly [characters: string, role: Role])[];

export function region(roles: Roles, rules: Partial<Omit<Region, 'roles'>> = {}): Region {
  const table = new Uint8Array(ASCII);
  for (const [characters, role] of roles) {
    for (let index = 0; index < characters.length; index++) table[characters.charCodeAt(index)] = role;
  }
  const { escapable, quoted = false, weakQuotes = false, continuations = true } = rules;
  return { roles: table, escapable, quoted, weakQuotes, continuations };
}

export function roleOf({ roles }: Region, code: number): Role {
  return code < ASCII ? (roles[code] ?? Role.Text) : Role.Text;
}

export const QUOTES: Roles = [
  ["'", Role.SingleQuote],
  ['"', Role.DoubleQuote],
];
export const DOLLAR: Roles = [['$', Role.Dollar]];
export const EXPANSIONS: Roles = [...DOLLAR, ['`', Role.Backquote]];
const GLOB_OPERATORS: Roles = [['?*+@!', Role.GlobOperator]];
const ACTIVE: Roles = [...QUOTES, ...EXPANSIONS];

export const ends = (characters: string): Roles => [[characters, Role.End]];
export const nests = (open: string, close: string): Roles => [
  [open, Role.OpenBracket],
  [close, Role.CloseBracket],
];

export const WORD_ROLES: Roles = [...ACTIVE, ...ends(' \t\n|&;()'), ['<>', Role.AngleOrEnd], ...GLOB_OPERATORS];
export const WORD = region(WORD_ROLES);

export const DOUBLE_QUOTED = region([...EXPANSIONS, ...ends('"')], { escapable: '$`"\\', quoted: true });
export const HERE_DOCUMENT = region(EXPANSIONS, { escapable: '$`\\', quoted: true });

/** The right side of `=~`, where `|` is text and parentheses may hold blanks. */
export const REGEX = region([
  ...ACTIVE,
  ...nests('(', ')'),
  [' \t\n&;', Role.EndOutsideBrackets],
  ['<>', Role.AngleOrEnd],
]);

export const GLOB_PATTERN = region([
  ...ACTIVE,
  ...nests('(', ')'),
  ['|', Role.EndOutsideBrackets],
  ['<>', Role.Angle],
  ...GLOB_OPERATORS,
]);

// Bash expands arithmetic as if it stood in double quotes, so `$(( '$(a)' ))` runs `a`.
const AS_ARITHMETIC = { quoted: true, weakQuotes: true };
export const ARITHMETIC = region([...ACTIVE, ...nests('(', ')')], AS_ARITHMETIC);
/** Arithmetic that no bracket ends. */
export const ARITHMETIC_TEXT = region(ACTIVE, AS_ARITHMETIC);
export const FOR_HEADER = region([...ACTIVE, ...nests('(', ')'), [';', Role.EndOutsideBrackets]], AS_ARITHMETIC);
export const SUBSCRIPT = region([...ACTIVE, ...nests('[', ']')], AS_ARITHMETIC);

/** The regions inside `${…}`. */
export interface ParameterRegions {
  subscript: Region;
  /** After `:-`, `:=`, `:+` or `:?`. */
  value: Region;
  /** The same inside double quotes. */
  quotedValue: Region;
  pattern: Region;
  /** The pattern of a replacement. */
  search: Region;
  offset: Region;
  length: Region;
}

const OPERAND: Roles = [...ACTIVE, ['<>', Role.Angle], ...ends('}')];

export const BASH_PARAMETERS: ParameterRegions = {
  subscript: region([...ACTIVE, ...nests('[', ']'), ...ends('}')], AS_ARITHMETIC),
  value: region(OPERAND),
  quotedValue: region([...ACTIVE, ...ends('}')], { escapable: '$`"\\}', quoted: true, weakQuotes: true }),
  pattern: region(OPERAND),
  search: region([...OPERAND, ...ends('/')]),
  // The `:` of a conditional does not start the length.
  offset: region([...ACTIVE, ...nests('?', ':'), ...ends('}')], AS_ARITHMETIC),
  length: region([...ACTIVE, ...ends('}')], AS_ARITHMETIC),
};
