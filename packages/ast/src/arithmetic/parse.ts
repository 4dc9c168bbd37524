import {
  arithmeticTokens,
  asLimitError,
  BASH,
  DEFAULT_MAX_DEPTH,
  errorAt,
  limitOption,
  openScanner,
  readArithmeticText,
  ShellError,
  type Arithmetic,
  type SourceLimits,
  type Token,
  type Word,
} from '@quahog/lexer';
import { ArithmeticGrammar, type Refuse } from '../grammar/arithmetic.js';
import { WITH_SUBSTITUTIONS } from '../grammar/shared.js';

let shared: ArithmeticGrammar | undefined;

/** A word has offsets, but no source to count lines in. */
export const refuseInWord: Refuse = (code, message, place) => Object.assign(new ShellError(code, message), place);

/**
 * Reads the text inside `$((…))`, or a word of a tree that Bash evaluates, such as a subscript or an argument of `let`.
 * Gives `undefined` if it is blank.
 */
export function parseArithmetic(source: string | Word, options: SourceLimits = {}): Arithmetic | undefined {
  const maxDepth = limitOption('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH);
  if (typeof source !== 'string' && source?.type !== 'Word') throw new TypeError('expected a string or a Word node');
  try {
    if (typeof source !== 'string') return readArithmetic(arithmeticTokens(source), maxDepth, refuseInWord);
    const word = readArithmeticText(openScanner(source, BASH, options, WITH_SUBSTITUTIONS.rules));
    const refuse: Refuse = (code, message, { start, end }) => errorAt(code, message, source, start, end);
    return readArithmetic(arithmeticTokens(word), maxDepth, refuse);
  } catch (error) {
    throw asLimitError(error);
  }
}

/** The one parser is built on first use. All expansions are read before it starts, so it is never entered twice. */
export function readArithmetic(tokens: readonly Token[], maxDepth: number, refuse: Refuse): Arithmetic | undefined {
  return (shared ??= new ArithmeticGrammar()).read({ tokens, maxDepth, refuse });
}
