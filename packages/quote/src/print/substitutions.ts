import { At, BASH, type ArrayValue, type CommandSubstitution, type ProcessSubstitution } from '@quahog/lexer';
import { lineGapOf, printCloser, printList } from './lists.js';
import { AFTER_OPEN_BRACE, AFTER_OPEN_PAREN, NEVER } from './merging.js';
import type { Printer } from './printer.js';
import { printAssignment } from './simple-commands.js';
import { printWord } from './words.js';

export function substitutionText(p: Printer, node: CommandSubstitution | ProcessSubstitution, open: string): string {
  const inner = p.child({ dialect: BASH, inParentheses: true, inBraces: false });
  inner.write(p.spell(node.layout?.open, open), open === '$(' ? AFTER_OPEN_PAREN : NEVER);
  printList(inner, node.body, { first: '' });
  return closeParenthesis(p, inner, node);
}

/** `${ list; }` or `${| list; }` */
export function bracedText(p: Printer, { body, braces, layout }: CommandSubstitution): string {
  const inner = p.child({ dialect: BASH, inParentheses: false, inBraces: true });
  const isReply = braces === 'reply';
  inner.write(p.spell(layout?.open, isReply ? '${|' : '${'), isReply ? NEVER : AFTER_OPEN_BRACE);
  printList(inner, body, { first: ' ' });
  return closeList(p, inner, layout, () => printCloser(inner, layout?.close, '}'));
}

export function arrayText(p: Printer, node: ArrayValue): string {
  const inner = p.child({});
  const lineGap = lineGapOf(p, node.elements);
  inner.write('(');
  node.elements.forEach((element, index) => {
    inner.gap(element.before ?? lineGap ?? (index > 0 ? ' ' : ''));
    if (element.type === 'Comment') inner.comment(element);
    else if (element.type === 'ArrayEntry') printAssignment(inner, element);
    else printWord(inner, element, { position: At.arrayElement });
  });
  return closeParenthesis(p, inner, node);
}

function closeParenthesis(outer: Printer, inner: Printer, { layout }: Pick<ArrayValue, 'layout'>): string {
  return closeList(outer, inner, layout, () => inner.token(layout?.close, ')', ''));
}

function closeList(outer: Printer, inner: Printer, layout: ArrayValue['layout'], printClose: () => void): string {
  inner.gap(layout?.end ?? '');
  // A body that the source has outside its substitution is marked `Invalid`. Any other has been moved here.
  const hasOwnBody = inner.pending.some(
    ({ isNew }) => isNew || (inner.settings.inParentheses && !inner.settings.broken),
  );
  if (hasOwnBody && !inner.hasLineEnd(layout?.close ?? '')) inner.newline();
  printClose();
  // In the source these bodies came after the closing bracket.
  for (const body of inner.pending) outer.pending.push(body);
  return inner.text;
}
