import type { WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import { Role, roleOf, type Region } from '../syntax/regions.js';
import { readArithmeticExpansion, readBracketedArithmetic } from './arithmetic.js';
import { readBackquoted } from './backquotes.js';
import { readBracedSubstitution } from './braced-substitutions.js';
import { readExtendedGlob, readGroupAfterParameter } from './globs.js';
import { checkAnsiCQuoted } from './opaque.js';
import { readBracedParameter, readShortParameter } from './parameters.js';
import { readAnsiCQuoted, readDoubleQuoted } from './quotes.js';
import { readCommandSubstitution, readProcessSubstitution } from './substitutions.js';

/** Reads the expansion or the pattern of Bash that the character here starts, if any. */
export function readExpansion(
  s: Scanner,
  region: Region,
  role: Role,
  before: WordPart[] | undefined,
): WordPart | WordPart[] | undefined {
  switch (role) {
    case Role.Dollar:
      return readDollar(s, region);
    case Role.Backquote:
      return readBackquoted(s, region);
    case Role.Angle:
    case Role.AngleOrEnd:
      return readProcessSubstitution(s);
    case Role.GlobOperator:
      return readExtendedGlob(s);
    case Role.End:
      return readGroupAfterParameter(s, before);
    default:
      return undefined;
  }
}

function readDollar(s: Scanner, region: Region): WordPart | WordPart[] | undefined {
  const start = s.pos++;
  const next = s.peek();
  switch (next) {
    case Char.OpenBrace:
      s.take();
      return readBracedSubstitution(s, start) ?? readBracedParameter(s, start, region);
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
