import {
  At,
  ARITHMETIC,
  FOR_HEADER,
  type ArithmeticFor,
  type Case,
  type CaseItem,
  type CompoundCommand,
  type For,
  type If,
  type IfClause,
  type Select,
} from '@quahog/lexer';
import { printCondition } from './conditions.js';
import { lineGapOf, printBody, printCloser, printList, printOperator } from './lists.js';
import { AFTER_INNER_PAREN, AFTER_OPEN_PAREN, AFTER_WORD, afterOperator, NEVER } from './merging.js';
import { partsText } from './parts.js';
import { isNew, type Printer } from './printer.js';
import { printRedirect } from './redirects.js';
import { printWord } from './words.js';

export function printCompound(p: Printer, node: CompoundCommand): void {
  p.nested(node, () => printEnclosed(p, node));
  p.state = node.layout?.close === '' ? 'separated' : 'closed';
  for (const redirect of node.redirects) {
    p.inlineGap(redirect.before);
    printRedirect(p, redirect);
  }
}

function printEnclosed(p: Printer, node: CompoundCommand): void {
  const { layout } = node;
  const open = (keyword: string) => p.write(p.spell(layout?.open, keyword), AFTER_WORD);
  switch (node.type) {
    case 'Group':
      open('{');
      printBody(p, node.body);
      return printCloser(p, layout?.close, '}');
    case 'Subshell':
    case 'ArithmeticCommand':
      return printParenthesized(p, node);
    case 'If':
      return printIf(p, node);
    case 'While':
    case 'Until':
      open(node.type === 'While' ? 'while' : 'until');
      printBody(p, node.condition);
      printCloser(p, node.layout?.do, 'do');
      printBody(p, node.body);
      return printCloser(p, layout?.close, 'done');
    case 'For':
    case 'Select':
      open(node.type === 'For' ? 'for' : 'select');
      printWordHeader(p, node);
      return printForBody(p, node);
    case 'ArithmeticFor':
      open('for');
      printArithmeticHeader(p, node);
      return printForBody(p, node);
    case 'Case':
      open('case');
      return printCase(p, node);
    case 'TestCommand':
      open('[[');
      p.gap(node.condition.before ?? ' ');
      printCondition(p, node.condition);
      return p.token(layout?.close, ']]');
    default:
      throw new TypeError(`${JSON.stringify((node as { type: unknown }).type)} is not a type of statement`);
  }
}

function printParenthesized(
  p: Printer,
  node: Extract<CompoundCommand, { type: 'Subshell' | 'ArithmeticCommand' }>,
): void {
  if (p.merges === AFTER_OPEN_PAREN && isNew(node)) p.gap(' ');
  const merges = p.merges === AFTER_OPEN_PAREN && !p.settings.broken ? AFTER_INNER_PAREN : NEVER;
  const { layout } = node;
  if (node.type === 'Subshell') {
    p.write('(', AFTER_OPEN_PAREN);
    printBody(p, node.body, '');
    p.token(layout?.close, ')', '', merges);
  } else {
    const close = layout?.close === '' ? '' : p.spell(layout?.close, '))');
    p.write(p.spell(layout?.open, '((') + partsText(p, node.expression.parts, ARITHMETIC, ')') + close, merges);
  }
}

function printIf(p: Printer, { clauses, otherwise, layout }: If): void {
  const empty: IfClause = { type: 'IfClause', start: 0, end: 0, condition: [], body: [] };
  const lineGap = lineGapOf(p, clauses) ?? ' ';
  (clauses.length > 0 ? clauses : [empty]).forEach((clause, index) => {
    if (index > 0) {
      const gap = clause.before || lineGap;
      if (p.state === 'open' && !p.endsLine(gap)) printOperator(p, undefined, ';', '');
      p.gap(clause.before ?? gap);
    }
    printIfClause(p, clause, index > 0 ? 'elif' : 'if');
  });
  if (otherwise) {
    printCloser(p, layout?.else, 'else');
    printBody(p, otherwise);
  }
  printCloser(p, layout?.close, 'fi');
}

export function printIfClause(p: Printer, { condition, body, layout }: IfClause, keyword: string): void {
  p.write(p.spell(layout?.open, keyword), AFTER_WORD);
  printBody(p, condition);
  printCloser(p, layout?.then, 'then');
  printBody(p, body);
}

function printWordHeader(p: Printer, { name, words, layout }: For | Select): void {
  p.inlineGap(name.before);
  printWord(p, name, { position: At.word, respell: false });
  p.state = layout?.do === undefined ? 'open' : 'closed';
  if (!words) return;
  p.token(layout?.in, 'in');
  for (const word of words) {
    p.inlineGap(word.before);
    printWord(p, word, { position: At.word });
  }
  p.state = 'open';
}

function printArithmeticHeader(p: Printer, { init, test, update, layout }: ArithmeticFor): void {
  p.token(layout?.headerOpen, '((', ' ', NEVER);
  p.write([init, test, update].map(({ parts }) => partsText(p, parts, FOR_HEADER, ';')).join(';'));
  if (layout?.headerClose !== '') p.write(p.spell(layout?.headerClose, '))'));
  p.state = layout?.do === undefined ? 'open' : 'closed';
}

function printForBody(p: Printer, { body, layout }: For | Select | ArithmeticFor): void {
  if (layout?.separator) printOperator(p, layout.separator, ';');
  const isBraced = p.divide(layout?.do ?? '')[1] === '{';
  printCloser(p, layout?.do, isBraced ? '{' : 'do');
  printBody(p, body);
  printCloser(p, layout?.close, isBraced ? '}' : 'done');
}

function printCase(p: Printer, { subject, items, layout }: Case): void {
  p.inlineGap(subject.before);
  printWord(p, subject, { position: At.word });
  p.token(layout?.in, 'in');
  const lineGap = lineGapOf(p, items) ?? ' ';
  const last = items.findLast(({ type }) => type === 'CaseItem');
  for (const item of items) {
    p.gap(item.before ?? lineGap);
    if (item.type === 'Comment') p.comment(item);
    else printCaseItem(p, item, item === last);
  }
  printCloser(p, layout?.close, 'esac');
}

export function printCaseItem(p: Printer, { patterns, body, terminator, layout }: CaseItem, isLast: boolean): void {
  if (layout?.open) p.write('(');
  if (patterns.length === 0) p.write("''");
  patterns.forEach((pattern, index) => {
    if (index > 0) printOperator(p, patterns[index - 1]?.after, '|', '');
    const opensItem = index === 0 && !layout?.open;
    if (!opensItem) p.inlineGap(pattern.before, '');
    printWord(p, pattern, { position: opensItem ? At.casePattern : At.word });
  });
  p.token(layout?.close, ')', '', NEVER);
  printList(p, body, { first: ' ' });
  const closer = terminator ?? (isLast ? undefined : ';;');
  if (closer) p.token(layout?.terminator, closer, ' ', afterOperator(closer));
}
