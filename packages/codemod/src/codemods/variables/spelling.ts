import type { Parameter, WordPart } from '@quahog/lexer';
import { word } from '@quahog/quote';
import type { WordContext } from './contexts.js';

export interface Values {
  textOf: (parameter: Parameter, isQuoted: boolean) => string | undefined;
  /** Whether `IFS` keeps its default. */
  splitsAtBlanks: boolean;
}

/** Text that means the same in every place, quoted or not. */
const INERT = /^[\w./:@+=,-]+$/;
const GLOB = /[*?[]|[+@!]\(/;

const literal = (value: string): WordPart => ({ type: 'Literal', start: 0, end: 0, value });
const quoted = (value: string): WordPart => ({ type: 'SingleQuoted', start: 0, end: 0, value });

/** The words that `parts` become with the known values written in. A variable that has no safe spelling stays. */
export function inlinedWords(parts: readonly WordPart[], place: WordContext, values: Values): WordPart[][] {
  if (place === 'here-document' || place === 'indented') return [inQuotes(parts, place, values)];
  const surroundings = surroundingsOf(parts);
  const words: WordPart[][] = [[]];
  parts.forEach((part, index) => {
    if (part.type === 'DoubleQuoted' && !part.translated) part.parts = inQuotes(part.parts, place, values);
    const value = part.type === 'Parameter' && !surroundings.mayGrow(index) ? values.textOf(part, false) : undefined;
    const fields = value === undefined ? undefined : unquoted(value, place, surroundings, values);
    const [first = [], ...others] = fields ?? [[part]];
    for (const piece of first) words.at(-1)?.push(piece);
    for (const field of others) words.push(field);
  });
  return place === 'fields' ? words.filter((each) => each.length > 0) : words;
}

function inQuotes(parts: readonly WordPart[], place: WordContext, { textOf }: Values): WordPart[] {
  const hasList = parts.some((part) => part.type === 'Parameter' && (part.name === '@' || part.subscript));
  // Next to `$@`, quoted text in a pattern does not match as it does elsewhere.
  if (hasList && place === 'pattern') return [...parts];
  return parts.flatMap((part, index) => {
    const value = part.type === 'Parameter' ? textOf(part, true) : undefined;
    if (value === undefined) return [part];
    if (place === 'arithmetic' && !isTerm(value)) return [part];
    // Inside `"${a:-"…"}"` a backslash is removed before any character, and braces count as unquoted.
    if (place === 'operand' && /[\\$`"'{,}]/.test(value)) return [part];
    if (place === 'indented' && exposesTab(value, parts[index + 1])) return [part];
    // Alone in its quotes, `"$@"` may make no word at all.
    if (value === '') return hasList ? [part] : [];
    return [literal(value)];
  });
}

function isTerm(value: string): boolean {
  return /^-?\w+$/.test(value);
}

/** `<<-` strips the tabs that start a written line, but not those of a value or behind one. */
function exposesTab(value: string, next: WordPart | undefined): boolean {
  const precedesTab = next !== undefined && (next.type !== 'Literal' || next.value.startsWith('\t'));
  return /(?:^|\n)\t/.test(value) || (precedesTab && /(?:^|\n)$/.test(value));
}

/** The syntax in a word that new text could become part of. */
interface Surroundings {
  /** Braces or a tilde, which are expanded before variables are, and so must not see the value. */
  isDelicate: boolean;
  hasGlob: boolean;
  isAlone: boolean;
  /** Whether braces could lengthen the name of the variable at `index`, as `$a{b,c}` reads `$ab` and `$ac`. */
  mayGrow: (index: number) => boolean;
}

function surroundingsOf(parts: readonly WordPart[]): Surroundings {
  const shape = parts
    .map((part) => (part.type === 'Literal' ? part.value : part.type === 'Parameter' ? '$' : '_'))
    .join('');
  const hasBraces = shape.includes('{');
  return {
    isDelicate: hasBraces || shape.replace(/(?<=^|[=:])~\w*\//g, '').includes('~') || /\$.*~/s.test(shape),
    hasGlob: GLOB.test(shape) || parts.some(({ type }) => type === 'ExtendedGlob'),
    isAlone: parts.length === 1,
    mayGrow(index) {
      const [part, next] = [parts[index], parts[index + 1]];
      const isShort = part?.type === 'Parameter' && !part.braced;
      return hasBraces && isShort && next?.type === 'Literal' && /^[{,}]/.test(next.value);
    },
  };
}

/** The pieces of an unquoted value: the first joins what comes before it, and the last what comes after. */
function unquoted(value: string, place: WordContext, around: Surroundings, values: Values): WordPart[][] | undefined {
  const asText = () => (value === '' && !around.isAlone && !around.isDelicate ? [] : textParts(value, around));
  switch (place) {
    case 'text':
      return [asText()];
    case 'arithmetic':
      return isTerm(value) ? [[literal(value)]] : undefined;
    case 'operand':
      return INERT.test(value) && values.splitsAtBlanks && !around.isDelicate ? [[literal(value)]] : undefined;
    case 'regex':
      return /^[\w.*+?^|/:@=,-]+$/.test(value) && !around.isDelicate
        ? [[{ ...literal(value), raw: value } as WordPart]]
        : undefined;
    case 'pattern':
      return canMatch(value, around, true) ? [value === '' ? asText() : patternParts(value, around)] : undefined;
    default: {
      const fields = value.split(/[ \t\n]+/);
      const isOneWord = fields.length === 1 && value !== '';
      if (!values.splitsAtBlanks || !canMatch(value, around, false)) return undefined;
      if (!isOneWord && (place === 'file' || around.isDelicate)) return undefined;
      return fields.map((field) => (field === '' ? [] : patternParts(field, around)));
    }
  }
}

/** Written out, a backslash or an extended glob from a value would not match what it did. */
function canMatch(value: string, { hasGlob, isDelicate, isAlone }: Surroundings, isPattern: boolean): boolean {
  if (GLOB.test(value) && isDelicate) return false;
  if (value.includes('\\') && (isPattern || hasGlob || !isAlone || GLOB.test(value))) return false;
  return !(isAlone ? /[?*+@!]\(/ : /[()|]/).test(value);
}

function textParts(value: string, { isDelicate }: Surroundings): WordPart[] {
  // In `[[ ]]` a bare `-f` would be an operator.
  if (isDelicate || /^-\w\w?$|^=/.test(value)) return [quoted(value)];
  return INERT.test(value) ? [literal(value)] : word(value).parts;
}

/** The characters of a glob stay active, as they were in the value. All other syntax is quoted. */
function patternParts(value: string, around: Surroundings): WordPart[] {
  if (around.isDelicate) return [quoted(value)];
  if (!GLOB.test(value) && !around.hasGlob && !value.includes(']')) {
    return INERT.test(value) ? [literal(value)] : word(value).parts;
  }
  return value.split(/([^\w./:@+=,*?[\]!^-]+)/).flatMap((run, index) => {
    return run === '' ? [] : [index % 2 === 0 ? literal(run) : quoted(run)];
  });
}
