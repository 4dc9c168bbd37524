import type { WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner.js';
import { Char, isNameStart } from '../syntax/characters.js';
import { Role, roleOf, type Region } from '../syntax/regions.js';
import { readArithmeticExpansion, readBracketedArithmetic } from './arithmetic.js';
import { readLookup } from './loose-words.js';
import { checkAnsiCQuoted } from './opaque.js';
import { readBracedParameter, readShortParameter } from './parameters.js';
import { readAnsiCQuoted, readDoubleQuoted } from './quotes.js';
import { readCommandSubstitution } from './substitutions.js';

/** Reads what the `$` here starts, if anything. */
export function readDollar(s: Scanner, region: Region): WordPart | WordPart[] | undefined {
  switch (s.dialect.expansions) {
    case 'bash':
      return readExpansion(s, region);
    case 'template':
      return readTemplateVariable(s, region);
    case 'lookup':
      return readLookup(s, region);
  }
}

function readExpansion(s: Scanner, region: Region): WordPart | WordPart[] | undefined {
  const start = s.pos++;
  const next = s.peek();
  switch (next) {
    case Char.OpenBrace:
      s.take();
      return readBracedParameter(s, start, region);
    case Char.OpenParen:
      return readArithmeticExpansion(s, start) ?? readCommandSubstitution(s, start);
    case Char.OpenBracket:
      s.take();
      return readBracketedArithmetic(s, start);
    case Char.SingleQuote:
      if (roleOf(region, next) !== Role.SingleQuote) return undefined;
      s.take();
      return checkAnsiCQuoted(s, readAnsiCQuoted(s, start), region);
    case Char.DoubleQuote:
      if (roleOf(region, next) !== Role.DoubleQuote) return undefined;
      s.take();
      return readDoubleQuoted(s, start);
    default:
      return readShortParameter(s, start);
  }
}

const TEMPLATE_VARIABLE = /\$(?:\{[#!]?)?([A-Za-z_]\w*)/y;

function readTemplateVariable(s: Scanner, region: Region): WordPart | undefined {
  const start = s.pos;
  TEMPLATE_VARIABLE.lastIndex = start;
  const name = TEMPLATE_VARIABLE.exec(s.source)?.[1];
  if (name === undefined || s.isVariable?.(name) === false) return undefined;
  if (isNameStart(s.at(++s.pos))) return readShortParameter(s, start);
  s.pos++;
  return readBracedParameter(s, start, region);
}
