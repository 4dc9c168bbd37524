import { At, type Gap, type Position, type Statement } from '@quahog/lexer';
import { AFTER_WORD, afterOperator } from './merging.js';
import type { Printer } from './printer.js';
import { printStatement } from './statements.js';

/** The line end and indentation that the statements of a list already have, if they stand on lines of their own. */
export function lineGapOf(p: Printer, nodes: readonly { before?: Gap }[]): string | undefined {
  const gap = nodes.find(({ before }) => typeof before === 'string' && p.hasLineEnd(before))?.before;
  return typeof gap === 'string' ? gap.slice(gap.lastIndexOf('\n')) : undefined;
}

interface ListStyle {
  /** The gap before a new first statement in a list on one line. */
  first: string;
  /** The gap between new statements, where the list itself shows none. */
  between?: string | undefined;
  isRoot?: boolean;
}

/** A node that was built around a parsed one stands where that stood. */
function gapBefore(statement: Statement): Gap | undefined {
  if (statement.before !== undefined) return statement.before;
  const inner =
    'commands' in statement ? statement.commands[0] : 'command' in statement ? statement.command : undefined;
  return typeof inner?.before === 'string' && inner.before !== '' ? inner.before : undefined;
}

export function printList(p: Printer, body: readonly Statement[], { first, between, isRoot }: ListStyle): void {
  const lineGap = lineGapOf(p, body) ?? between;
  p.state = 'separated';
  body.forEach((statement, index) => {
    const fallback = index > 0 ? (lineGap ?? ' ') : isRoot ? first : (lineGap ?? first);
    let gap = gapBefore(statement) ?? fallback;
    // The comment that opened a script keeps a line of its own.
    if (gap === '' && statement.type === 'Comment' && statement.start === 0 && index > 0) gap = '\n';
    if (p.state !== 'separated' && statement.type !== 'Comment' && statement.type !== 'Invalid' && !p.endsLine(gap)) {
      if (gap === '') gap = fallback;
      if (!p.endsLine(gap)) printOperator(p, undefined, ';', '');
    }
    p.gap(p.inComment && !p.hasLineEnd(gap) && statement.type !== 'Invalid' ? (lineGap ?? '\n') : gap);
    printStatement(p, statement, At.command);
    const endsItself = statement.type === 'Comment' || statement.type === 'Background';
    if (statement.after && p.divide(statement.after)[1] === ';' && !endsItself) {
      printOperator(p, statement.after, ';', '');
    }
  });
}

/** A list that the language does not allow to be empty. */
export function printBody(p: Printer, body: readonly Statement[], first = ' '): void {
  printList(p, body, { first });
  if (body.some(({ type }) => type !== 'Comment')) return;
  p.gap(body.length > 0 ? '\n' : first);
  printNoOperation(p);
}

export function printNoOperation(p: Printer): void {
  p.write(':', AFTER_WORD);
  p.state = 'open';
}

/** Writes the operator that follows a node. The gap before a `;` is not kept for another operator. */
export function printOperator(p: Printer, after: Gap | undefined, operator: string, fallbackGap = ' '): void {
  const fits = after && (p.divide(after)[1] === ';') === (operator === ';');
  p.token(fits ? after : undefined, operator, fallbackGap, afterOperator(operator));
}

/** Writes a reserved word that ends a list, after a `;` if it would otherwise be an argument. */
export function printCloser(p: Printer, written: Gap | undefined, keyword: string): void {
  if (written !== '' && p.state === 'open' && !p.endsLine(written ?? '')) printOperator(p, undefined, ';', '');
  p.token(written, keyword);
}

/** How tightly each kind of statement binds. */
export const enum Binding {
  Statement,
  AndOr,
  Pipeline,
  Command,
  Compound,
}

function bindingOf({ type }: Statement): Binding {
  switch (type) {
    case 'Background':
    case 'Comment':
    case 'Sequence':
      return Binding.Statement;
    case 'AndOr':
      return Binding.AndOr;
    case 'Pipeline':
    case 'Not':
    case 'Time':
      return Binding.Pipeline;
    case 'SimpleCommand':
    case 'FunctionDefinition':
    case 'Coproc':
      return Binding.Command;
    default:
      return Binding.Compound;
  }
}

/** Writes a statement inside another, in braces if it binds too loosely for that place. */
export function printOperand(p: Printer, statement: Statement, needs: Binding, position: Position = At.command): void {
  if (bindingOf(statement) >= needs) return printStatement(p, statement, position);
  const body = [{ ...statement, before: ' ', after: '' }];
  printStatement(p, { type: 'Group', start: 0, end: 0, body, redirects: [] }, position);
}
