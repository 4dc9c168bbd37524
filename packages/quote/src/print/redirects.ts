import { At, isName, ShellError, type Node, type Redirect } from '@quahog/lexer';
import { printHereDocument } from './here-documents.js';
import { afterOperator } from './merging.js';
import type { Printer } from './printer.js';
import { printWord } from './words.js';

/** Whether `node` is a redirect with no blank before it, which would take a number there for its descriptor. */
export function touchesPrevious(p: Printer, node: Node | undefined): boolean {
  return node?.type === 'Redirect' && typeof node.before === 'string' && p.joinLines(node.before) === '';
}

function descriptorText({ descriptor, descriptorVariable: variable, operator }: Redirect): string {
  if (descriptor === undefined && variable === undefined) return '';
  const isValid = variable === undefined ? /^\d+$/.test(String(descriptor)) : isName(variable.replace(/\[.+\]$/, ''));
  if (!isValid || operator.startsWith('&')) {
    throw new ShellError(
      'unquotable',
      `${JSON.stringify(variable ?? descriptor)} cannot be a descriptor of ${operator}`,
    );
  }
  return variable === undefined ? String(descriptor) : `{${variable}}`;
}

export function printRedirect(p: Printer, redirect: Redirect, touchesRedirect = true): void {
  const { operator, target } = redirect;
  const open = descriptorText(redirect) + operator;
  const written = redirect.layout?.open;
  const isAsWritten = typeof written === 'string' && p.joinLines(written).replace(/^0+(?=\d)/, '') === open;
  p.write(isAsWritten ? written : open, afterOperator(operator));
  p.inlineGap(target.before, '');

  if (operator === '<<' || operator === '<<-') {
    printHereDocument(p, redirect);
  } else if (operator === '<&' || operator === '>&') {
    printWord(p, target, { position: At.duplicate });
  } else {
    printWord(p, target, { position: At.word, touchesRedirect });
  }
  p.state = 'open';
}
