import { expectString } from '../basics/index.js';
import { Char } from '../syntax/characters.js';
import type { Dialect } from './dialect.js';
import { checkLength, DEFAULT_MAX_DEPTH, limitOption, type SourceLimits } from './limits.js';
import { Scanner, type NestedRules } from './scanner.js';

export interface ReadOptions extends SourceLimits {
  /** The escape character, or `false` for none. Default: the backslash. */
  escape?: string | false | undefined;
}

export function escapeCode(escape: ReadOptions['escape']): number {
  if (escape === undefined) return Char.Backslash;
  if (escape === false) return Char.NoEscape;
  if (typeof escape !== 'string' || !/^[^\s'"\w\ud800-\udfff]$/.test(escape)) {
    throw new TypeError('escape must be false, or one character that is no letter, digit, blank or quote');
  }
  return escape.charCodeAt(0);
}

/** Checks the arguments, and places a scanner after any byte-order mark. */
export function openScanner(source: string, dialect: Dialect, options: ReadOptions, rules: NestedRules): Scanner {
  expectString(source, 'the source');
  checkLength(source, options.maxLength);
  const maxDepth = limitOption('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH);
  const scanner = new Scanner(source, dialect, rules, escapeCode(options.escape), maxDepth);
  if (dialect.skipsByteOrderMark && scanner.at(0) === Char.ByteOrderMark) scanner.pos++;
  return scanner;
}
