import type { WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { isNameStart } from '../syntax/characters.js';
import type { Region } from '../syntax/regions.js';
import { readBracedParameter, readShortParameter } from './parameters.js';

const TEMPLATE_VARIABLE = /\$(?:\{[#!]?)?([A-Za-z_]\w*)/y;

/** Reads `$NAME` or `${NAME…}`. Any other `$` is text. */
export function readTemplateVariable(s: Scanner, region: Region): WordPart | undefined {
  const start = s.pos;
  TEMPLATE_VARIABLE.lastIndex = start;
  const name = TEMPLATE_VARIABLE.exec(s.source)?.[1];
  if (name === undefined || s.isVariable?.(name) === false) return undefined;
  if (isNameStart(s.at(++s.pos))) return readShortParameter(s, start);
  s.pos++;
  return readBracedParameter(s, start, region);
}
