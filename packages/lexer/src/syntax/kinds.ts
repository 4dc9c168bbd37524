import type { TokenType } from 'chevrotain';
import type { ArithmeticCommand, ArrayEntry, Assignment, Comment, Invalid, Word } from '../nodes/index.js';

/** A Chevrotain token type that knows the type of its tokens' payload. */
export interface TokenKind<Payload = unknown> extends TokenType {
  tokenTypeIdx: number;
  /** How messages name the token. */
  LABEL: string;
  /** Never set: it only carries the type. */
  payload?: Payload;
}

/** The `((init; test; update))` of a `for`. */
export interface ForHeader {
  init: Word;
  test: Word;
  update: Word;
  open: string;
  close: string;
}

// Chevrotain numbers its own token types from 1. Numbering ours here keeps it out of the bundle.
export const FIRST_KIND = 8;
let nextIndex = FIRST_KIND;

function kind<Payload = undefined>(name: string, label: string): TokenKind<Payload> {
  return { name, LABEL: label, tokenTypeIdx: nextIndex++ };
}

export const Kind = {
  End: kind('End', 'the end of the input'),
  Newline: kind('Newline', 'a line end'),
  Comment: kind<Comment>('Comment', 'a comment'),
  Word: kind<Word>('Word', 'word'),
  /** Words that follow one another in a simple command. Most of any text is in these. */
  Words: kind<Word[]>('Words', 'words'),
  /** The same in a flat text. */
  FlatWords: kind<(Word | string)[]>('FlatWords', 'words'),
  Assignment: kind<Assignment>('Assignment', 'assignment'),
  ArrayEntry: kind<ArrayEntry>('ArrayEntry', 'array entry'),
  Arithmetic: kind<ArithmeticCommand>('Arithmetic', '((…))'),
  ForHeader: kind<ForHeader>('ForHeader', '((…; …; …))'),
  /** Any operator of a flat dialect. */
  Operator: kind('Operator', 'operator'),
  /** The payload is the descriptor before the operator. */
  Redirect: kind<string | undefined>('Redirect', 'redirect'),
  /** A token that has no place where it stands, as the grammar marks it in a tolerant parse. */
  Stray: kind<Invalid | Word>('Stray', 'stray token'),
  And: kind('And', '&&'),
  Or: kind('Or', '||'),
  Pipe: kind('Pipe', '|'),
  PipeBoth: kind('PipeBoth', '|&'),
  Semicolon: kind('Semicolon', ';'),
  Ampersand: kind('Ampersand', '&'),
  CaseTerminator: kind('CaseTerminator', ';;'),
  OpenParen: kind('OpenParen', '('),
  CloseParen: kind('CloseParen', ')'),
  /** One token, so that one token of lookahead tells `function f ()` from `function f (a)`. */
  EmptyParens: kind('EmptyParens', '()'),
  If: kind('If', 'if'),
  Then: kind('Then', 'then'),
  Elif: kind('Elif', 'elif'),
  Else: kind('Else', 'else'),
  Fi: kind('Fi', 'fi'),
  While: kind('While', 'while'),
  Until: kind('Until', 'until'),
  For: kind('For', 'for'),
  Select: kind('Select', 'select'),
  In: kind('In', 'in'),
  Do: kind('Do', 'do'),
  Done: kind('Done', 'done'),
  Case: kind('Case', 'case'),
  Esac: kind('Esac', 'esac'),
  Function: kind('Function', 'function'),
  Coproc: kind('Coproc', 'coproc'),
  OpenBrace: kind('OpenBrace', '{'),
  CloseBrace: kind('CloseBrace', '}'),
  Bang: kind('Bang', '!'),
  Time: kind('Time', 'time'),
  TimePosix: kind('TimePosix', '-p'),
  TimeDashes: kind('TimeDashes', '--'),
  OpenTest: kind('OpenTest', '[['),
  CloseTest: kind('CloseTest', ']]'),
  UnaryTest: kind('UnaryTest', 'test operator'),
  BinaryTest: kind('BinaryTest', 'comparison'),
};
