import {
  Kind,
  type Case,
  type CaseItem,
  type If,
  type IfClause,
  type Statement,
  type Token,
  type Word,
} from '@quahog/lexer';
import { follow, nodeOf, takeGap, written } from './layout.js';

export interface ElsePart {
  open: Token;
  body: Statement[];
}

export function ifCommand(clauses: IfClause[], otherwise: ElsePart | undefined, close: Token): If {
  const first = clauses[0] as IfClause;
  const start = first.start;
  const before = takeGap(first);
  const layout: If['layout'] = {};
  if (otherwise) layout.else = written(otherwise.open);
  layout.close = written(close);
  const node: If = { type: 'If', start, end: close.end, before, after: '', clauses, redirects: [], layout };
  if (otherwise) node.otherwise = otherwise.body;
  return node;
}

export function branch(open: Token, condition: Statement[], then: Token, body: Statement[]): IfClause {
  const end = body.at(-1)?.end ?? then.end;
  const layout = { open: open.image, then: written(then) };
  return { type: 'IfClause', start: open.startOffset, end, before: open.before, condition, body, layout };
}

export function caseCommand(open: Token, word: Token<Word>, keyword: Token, items: Case['items'], close: Token): Case {
  const { startOffset: start, before } = open;
  const subject = nodeOf(word);
  const layout = { open: open.image, in: written(keyword), close: written(close) };
  return { type: 'Case', start, end: close.end, before, after: '', subject, items, redirects: [], layout };
}

export function caseItem(
  first: Token,
  patterns: Word[],
  close: Token,
  body: Statement[],
  last: Token | undefined,
): CaseItem {
  const isOpened = first.tokenType === Kind.OpenParen;
  const start = first.startOffset;
  const before = takeGap(isOpened ? first : (patterns[0] as Word));
  const layout: CaseItem['layout'] = { close: written(close) };
  if (last) layout.terminator = written(last);
  if (isOpened) layout.open = '(';
  if (!last) return { type: 'CaseItem', start, end: body.at(-1)?.end ?? close.end, before, patterns, body, layout };
  const terminator = last.symbol as NonNullable<CaseItem['terminator']>;
  return { type: 'CaseItem', start, end: last.end, before, patterns, body, terminator, layout };
}

export function addPattern(patterns: Word[], bar: Token, word: Token<Word>): void {
  follow(patterns.at(-1), bar);
  patterns.push(nodeOf(word));
}
