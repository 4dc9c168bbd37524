import type { WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { isNameStart, isOneOf } from '../syntax/characters.js';
import { Role, type Region } from '../syntax/regions.js';
import { readBracedParameter, readShortParameter } from './parameters.js';

const TEMPLATE_VARIABLE = /\$(?:\{[#!]?)?([A-Za-z_]\w*)/y;

export function readTemplateSpecial(s: Scanner, region: Region, role: Role): WordPart | undefined {
  return role === Role.Backslash ? readPatternEscape(s) : readTemplateVariable(s, region);
}

/** A template has no quotes, so `${A//\//-}` has no other spelling. */
function readPatternEscape(s: Scanner): WordPart | undefined {
  const start = s.pos;
  if (!isOneOf('/}\\', s.at(start + 1))) return undefined;
  s.pos += 2;
  return { type: 'Escaped', start, end: s.pos, value: s.since(start + 1) };
}

/** Reads `$NAME` or `${NAME…}`. Any other `$` is text. */
function readTemplateVariable(s: Scanner, region: Region): WordPart | undefined {
  const start = s.pos;
  TEMPLATE_VARIABLE.lastIndex = start;
  const name = TEMPLATE_VARIABLE.exec(s.source)?.[1];
  if (name === undefined || s.isVariable?.(name) === false) return undefined;
  if (isNameStart(s.at(++s.pos))) return readShortParameter(s, start);
  s.pos++;
  return readBracedParameter(s, start, region);
}
