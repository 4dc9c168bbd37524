import {
  ARITHMETIC,
  decodeAnsiC,
  encodeAnsiC,
  GLOB_PATTERN,
  isEscapable,
  Role,
  roleOf,
  SUBSCRIPT,
  WORD,
  type AnsiCQuoted,
  type ArithmeticExpansion,
  type DoubleQuoted,
  type Escaped,
  type ExtendedGlob,
  type Gap,
  type Invalid,
  type Region,
  type WordPart,
} from '@quahog/lexer';
import { backquotedText } from './backquotes.js';
import { bracketsOf, escapedText, hasSingleQuotes, quotedText } from './literals.js';
import { needsBraces, parameterText } from './parameters.js';
import { isNew, type Printer } from './printer.js';
import { arrayText, bracedText, substitutionText } from './substitutions.js';

/** The text of parts that stand in `region`, before the character `closer`. */
export function partsText(p: Printer, parts: readonly WordPart[], region: Region, closer: string): string {
  const inner = hasSingleQuotes(region) ? parts : parts.flatMap((part) => asQuotedText(p, part, region));
  const pieces = inner.map((part) => partText(p, part, region));
  const brackets = bracketsOf(p, inner, region);

  // Whether text needs an escape, or a name needs braces, depends on what follows it.
  let following = closer;
  const followers: string[] = [];
  for (let index = inner.length - 1; index >= 0; index--) {
    followers[index] = following;
    if (inner[index]?.type !== 'Continuation') following = pieces[index]?.charAt(0) || following;
  }

  let text = '';
  inner.forEach((part, index) => {
    const next = followers[index] ?? '';
    if (part.type === 'Literal' && part.raw !== part.value && !(p.settings.broken && !isNew(part))) {
      text += escapedText(p, part.value, region, next, brackets);
    } else if (part.type === 'Parameter' && needsBraces(p, part, next)) {
      text += `\${${part.name}}`;
    } else {
      text += pieces[index] ?? '';
    }
  });
  return text;
}

/** Inside double quotes or a here-document, a part that brings its own quotes gives them up. */
function asQuotedText(p: Printer, part: WordPart, region: Region): readonly WordPart[] {
  const asText = (value: string): WordPart[] => [{ type: 'Literal', start: 0, end: 0, value }];
  switch (part.type) {
    case 'SingleQuoted':
      return part.layout?.close === '' ? [part] : asText(part.value);
    case 'AnsiCQuoted':
      return roleOf(region, "'".charCodeAt(0)) === Role.SingleQuote ? [part] : asText(part.value);
    case 'Escaped':
      return canEscape(p, part, region) ? [part] : asText(part.value);
    case 'DoubleQuoted':
      if (roleOf(region, '"'.charCodeAt(0)) === Role.DoubleQuote) return [part];
      return part.parts.flatMap((inner) => asQuotedText(p, inner, region));
    default:
      return [part];
  }
}

function canEscape(p: Printer, { value }: Escaped, region: Region): boolean {
  if (p.settings.escape === '' || !/^.$/su.test(value) || (value === '\n' && region.continuations)) return false;
  return isEscapable(region, value.charCodeAt(0), p.escapeCode);
}

/** A closing bracket or quote as it was written; nothing if the source lacked it. */
export function closeText(p: Printer, written: Gap | undefined, closer: string): string {
  return written === '' ? '' : p.spell(written, closer);
}

function partText(p: Printer, part: WordPart, region: Region): string {
  switch (part.type) {
    case 'Literal':
      return part.value;
    case 'Continuation':
      return part.text;
    case 'Escaped':
      return canEscape(p, part, region) ? p.settings.escape + part.value : quotedText(p, part.value, region, '');
    case 'SingleQuoted':
      return part.layout?.close === '' ? `'${part.value}` : quotedText(p, part.value, region, '');
    case 'AnsiCQuoted':
      return ansiCText(p, part);
    case 'DoubleQuoted':
      return doubleQuotedText(p, part);
    case 'Parameter':
      return parameterText(p, part, region);
    case 'CommandSubstitution':
      if (part.backquoted) return p.nested(part, () => backquotedText(p, part, region));
      return p.nested(part, () => (part.braces ? bracedText(p, part) : substitutionText(p, part, '$(')));
    case 'ProcessSubstitution':
      return p.nested(part, () => substitutionText(p, part, `${part.operator}(`));
    case 'ArithmeticExpansion':
      return p.nested(part, () => arithmeticText(p, part));
    case 'ExtendedGlob':
      return p.nested(part, () => extendedGlobText(p, part));
    case 'ArrayValue':
      return p.nested(part, () => arrayText(p, part));
    case 'Invalid':
      return invalidText(p, part, region);
    default:
      throw new TypeError(`${JSON.stringify((part as { type: unknown }).type)} is not a type of word part`);
  }
}

export function invalidText(p: Printer, { code, parts }: Invalid, outer = WORD): string {
  // The parts of a bad `${…}` were read inside its braces.
  const region = code === 'bad-substitution' ? WORD : outer;
  const inner = p.child({ broken: true, minimal: false });
  const text = parts.map((part) => partText(inner, part, region)).join('');
  for (const body of inner.pending) p.pending.push(body);
  return text;
}

function ansiCText(p: Printer, { value, raw, layout }: AnsiCQuoted): string {
  const text = raw !== undefined && decodeAnsiC(raw, p.settings.dialect) === value ? raw : encodeAnsiC(value);
  return p.spell(layout?.open, "$'") + text + closeText(p, layout?.close, "'");
}

function doubleQuotedText(p: Printer, { parts, translated, layout }: DoubleQuoted): string {
  const close = closeText(p, layout?.close, '"');
  return (
    p.spell(layout?.open, translated ? '$"' : '"') + partsText(p, parts, p.settings.dialect.doubleQuoted, close) + close
  );
}

function arithmeticText(p: Printer, { expression, bracketed, layout }: ArithmeticExpansion): string {
  const [open, region, close] = bracketed ? (['$[', SUBSCRIPT, ']'] as const) : (['$((', ARITHMETIC, '))'] as const);
  return p.spell(layout?.open, open) + partsText(p, expression.parts, region, ')') + closeText(p, layout?.close, close);
}

function extendedGlobText(p: Printer, { operator, patterns, layout }: ExtendedGlob): string {
  const alternatives = patterns.map(({ parts }) => partsText(p, parts, GLOB_PATTERN, ')'));
  return p.spell(layout?.open, `${operator}(`) + alternatives.join('|') + closeText(p, layout?.close, ')');
}
