import type { ArithmeticNumber, ArithmeticVariable, Word } from '../nodes/index.js';
import { FIRST_KIND, type TokenKind } from '../syntax/kinds.js';

let nextIndex = FIRST_KIND;

function kind<Payload = undefined>(name: string, label: string): TokenKind<Payload> {
  return { name, LABEL: label, tokenTypeIdx: nextIndex++ };
}

export const ArithmeticKind = {
  End: kind('End', 'the end'),
  /** A character or a number that arithmetic does not have. */
  Stray: kind('Stray', 'stray token'),
  Number: kind<ArithmeticNumber>('Number', 'number'),
  Variable: kind<ArithmeticVariable>('Variable', 'variable'),
  Expansion: kind<Word>('Expansion', 'expansion'),
  Sign: kind('Sign', '+ or -'),
  Not: kind('Not', '! or ~'),
  Prefix: kind('Prefix', '++ or --'),
  Postfix: kind('Postfix', '++ or --'),
  Power: kind('Power', '**'),
  Binary: kind('Binary', 'binary operator'),
  Assign: kind('Assign', 'assignment operator'),
  Question: kind('Question', '?'),
  Colon: kind('Colon', ':'),
  Comma: kind('Comma', ','),
  OpenParen: kind('OpenParen', '('),
  CloseParen: kind('CloseParen', ')'),
};
