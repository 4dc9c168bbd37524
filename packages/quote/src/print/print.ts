import { complete, maxDepthFor, type NodeInit } from '@quahog/ast';
import {
  asLimitError,
  At,
  HERE_DOCUMENT,
  NAMED_DIALECTS,
  WORD,
  type DepthLimit,
  type Node,
  type Script,
} from '@quahog/lexer';
import { printCaseItem, printIfClause } from './compounds.js';
import { printCondition } from './conditions.js';
import { printList } from './lists.js';
import { partsText } from './parts.js';
import { isNew, Printer } from './printer.js';
import { printRedirect } from './redirects.js';
import { printAssignment } from './simple-commands.js';
import { printStatement } from './statements.js';
import { printWord } from './words.js';

export interface PrintOptions extends DepthLimit {
  /** `minimal` (default) respells a word where that is shorter and means the same. `preserve` keeps the source. */
  quoting?: 'minimal' | 'preserve' | undefined;
}

/** Writes a tree, or any node of one, as shell text. Edited and new nodes are quoted for where they stand. */
export function print(root: NodeInit, options: PrintOptions = {}): string {
  const node = root as Node;
  const { quoting = 'minimal' } = options;
  if (quoting !== 'minimal' && quoting !== 'preserve') throw new TypeError('quoting must be minimal or preserve');
  const maxDepth = maxDepthFor(node, options);
  const { dialect = 'bash', escape = '\\', errors = [] }: Partial<Script> = node.type === 'Script' ? node : {};
  const broken = errors.length > 0;
  const p = new Printer({
    dialect: NAMED_DIALECTS[dialect],
    escape: escape || '',
    minimal: quoting === 'minimal' && !broken,
    broken,
    inParentheses: false,
    inBraces: false,
    tabsStripped: false,
    inHereDocument: false,
    maxDepth,
  });
  try {
    printNode(p, complete(node));
  } catch (error) {
    throw asLimitError(error);
  }
  return p.finish();
}

function printScript(p: Printer, script: Script): void {
  const { open = '', end = '' } = script.layout ?? {};
  p.gap(open);
  printList(p, script.body, {
    first: '',
    between: isNew(script) || p.hasLineEnd(end) ? '\n' : undefined,
    isRoot: true,
  });
  p.gap(end);
  // At the very start, this character of a word would pass for a byte-order mark.
  if (open === '' && p.settings.dialect.skipsByteOrderMark && p.text.startsWith('\ufeff')) p.text = ` ${p.text}`;
}

function printNode(p: Printer, node: Node): void {
  switch (node.type) {
    case 'Script':
      return printScript(p, node);
    case 'Word':
      return printWord(p, node, { position: At.word });
    case 'Assignment':
    case 'ArrayEntry':
      return printAssignment(p, node);
    case 'Redirect':
      return printRedirect(p, node);
    case 'HereDocument':
      return p.write(partsText(p, node.parts, HERE_DOCUMENT, ''));
    case 'IfClause':
      return printIfClause(p, node, node.layout?.open === 'elif' ? 'elif' : 'if');
    case 'CaseItem':
      return printCaseItem(p, node, true);
    case 'Operator':
      return p.write(node.text);
    case 'UnaryTest':
    case 'BinaryTest':
    case 'LogicalTest':
    case 'NotTest':
    case 'GroupTest':
      return printCondition(p, node);
    case 'Literal':
    case 'Escaped':
    case 'Continuation':
    case 'SingleQuoted':
    case 'AnsiCQuoted':
    case 'DoubleQuoted':
    case 'Parameter':
    case 'CommandSubstitution':
    case 'ProcessSubstitution':
    case 'ArithmeticExpansion':
    case 'ExtendedGlob':
    case 'ArrayValue':
      return p.write(partsText(p, [node], WORD, ''));
    default:
      return printStatement(p, node, At.command);
  }
}
