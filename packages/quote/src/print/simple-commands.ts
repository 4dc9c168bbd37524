import {
  At,
  bareText,
  isName,
  ShellError,
  SUBSCRIPT,
  takesAssignments,
  type ArrayEntry,
  type Assignment,
  type Position,
  type Redirect,
  type SimpleCommand,
  type Word,
} from '@quahog/lexer';
import { printNoOperation } from './lists.js';
import { partsText } from './parts.js';
import { isNew, type Printer } from './printer.js';
import { printRedirect, touchesPrevious } from './redirects.js';
import { valueText, printWord, writeWord } from './words.js';

type Element = Assignment | Word | Redirect;

/** Redirects may stand anywhere among the words. Each goes back before the first word that came after it. */
function inWrittenOrder({ start, assignments, words, redirects }: SimpleCommand): Element[] {
  const elements: Element[] = [];
  let next = 0;
  // A redirect that is new, or from another source, fits in no space between the others, and so goes last.
  let reached = start;
  for (const element of [...assignments, ...words]) {
    for (let redirect = redirects[next]; redirect && !isNew(redirect); redirect = redirects[++next]) {
      const fits = isNew(element) ? elements.length === 0 && redirect.start === start : redirect.end <= element.start;
      if (!fits || redirect.start < reached) break;
      elements.push(redirect);
    }
    elements.push(element);
    reached = Math.max(reached, element.end);
  }
  return elements.concat(redirects.slice(next));
}

export function printSimpleCommand(p: Printer, command: SimpleCommand, start: Position): void {
  const elements = inWrittenOrder(command);
  if (elements.length === 0) printNoOperation(p);
  const [name] = command.words;
  const isDeclaration = name !== undefined && takesAssignments(bareText(name) ?? '');
  let isNameAhead = true;
  elements.forEach((element, index) => {
    if (index > 0) p.inlineGap(element.before);
    const touchesRedirect = touchesPrevious(p, elements[index + 1]);
    if (element.type === 'Redirect') return printRedirect(p, element, touchesRedirect);
    if (element.type === 'Assignment') return printAssignment(p, element);
    if (!isDeclaration && element.parts.some(({ type }) => type === 'ArrayValue')) {
      throw new ShellError(
        'unquotable',
        'an array can be an argument only of a builtin such as declare, local or export',
      );
    }

    let position = At.word;
    if (isNameAhead) position = index === 0 ? start : At.prefix;
    else if (index === 1 && start === At.coproc && !isDeclaration) position = At.coprocBody;
    isNameAhead = false;
    printWord(p, element, { position, touchesRedirect });
  });
  p.state = 'open';
}

export function printAssignment(p: Printer, node: Assignment | ArrayEntry): void {
  const { subscript, operator, value } = node;
  const { open, operator: writtenOperator }: Assignment['layout'] & object = node.layout ?? {};
  const name = node.type === 'Assignment' ? node.name : '';
  if (node.type === 'Assignment' && !isName(name)) {
    throw new ShellError('unquotable', `${JSON.stringify(name)} cannot be the name of a variable`);
  }
  const target = subscript
    ? p.spell(open, `${name}[`) +
      partsText(p, subscript.parts, SUBSCRIPT, ']') +
      p.spell(writtenOperator, `]${operator}`)
    : p.spell(open, name) + p.spell(writtenOperator, operator);
  writeWord(p, value, target + valueText(p, value));
}
