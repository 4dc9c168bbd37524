import {
  At,
  bareText,
  type AndOr,
  type Coproc,
  type FunctionDefinition,
  type Pipeline,
  type Position,
  type Sequence,
  type Statement,
  type Time,
} from '@quahog/lexer';
import { printCompound } from './compounds.js';
import { Binding, printNoOperation, printOperand, printOperator } from './lists.js';
import { AFTER_BANG, AFTER_WORD } from './merging.js';
import { invalidText } from './parts.js';
import type { Printer } from './printer.js';
import { printSimpleCommand } from './simple-commands.js';
import { printWord } from './words.js';

/** Writes a statement without the gap before it or the operator after it. */
export function printStatement(p: Printer, node: Statement, position: Position): void {
  switch (node.type) {
    case 'SimpleCommand':
      return printSimpleCommand(p, node, position);
    case 'Comment':
      return p.comment(node);
    case 'Pipeline':
      return printChain(p, node, Binding.Command, position);
    case 'AndOr':
      return printChain(p, node, Binding.Pipeline, position);
    case 'Background':
      printOperand(p, node.command, Binding.AndOr);
      return printOperator(p, node.command.after, '&');
    case 'Not':
      p.write(p.spell(node.layout?.open, '!'), AFTER_BANG);
      return p.nested(node, () => printPrefixed(p, node.command, At.command));
    case 'Time':
      return p.nested(node, () => printTime(p, node));
    case 'FunctionDefinition':
      return printFunction(p, node, position);
    case 'Coproc':
      return printCoproc(p, node);
    case 'Sequence':
      return printSequence(p, node);
    case 'Invalid':
      p.merges = undefined;
      p.write(invalidText(p, node));
      p.state = 'separated';
      return;
    default:
      return printCompound(p, node);
  }
}

function printChain(
  p: Printer,
  { type, commands, operators }: Pipeline | AndOr,
  needs: Binding,
  first: Position,
): void {
  if (commands.length === 0) printNoOperation(p);
  const known = type === 'AndOr' ? ['&&', '||'] : ['|', '|&'];
  commands.forEach((command, index) => {
    if (index > 0) {
      const { after } = commands[index - 1] ?? {};
      // Where commands have come or gone and `operators` has not followed, each keeps the one written after it.
      const operator =
        operators.length === commands.length - 1 ? operators[index - 1] : p.joinLines(p.divide(after ?? '')[1]);
      printOperator(p, after, known.find((text) => text === operator) ?? known[0] ?? '');
      p.gap(command.before || (after ? (command.before ?? ' ') : ' '));
    } else if (typeof command.before === 'object' && p.state === 'separated') {
      // The commands before this one were removed, but not the comments above it.
      p.gap(command.before);
    }
    printOperand(p, command, needs, index === 0 ? first : type === 'AndOr' ? At.command : At.laterCommand);
  });
}

function printTime(p: Printer, { posix, command, layout }: Time): void {
  p.write(p.spell(layout?.open, 'time'), AFTER_WORD);
  if (posix) p.token(layout?.posix, '-p');
  if (layout?.dashes) p.token(layout.dashes, '--');
  printPrefixed(p, command, layout?.dashes ? At.command : posix ? At.timeDashes : At.timeOption);
}

function printPrefixed(p: Printer, command: Statement | undefined, position: Position): void {
  p.state = 'open';
  if (!command) return;
  p.inlineGap(command.before);
  printOperand(p, command, Binding.Pipeline, position);
}

function printFunction(p: Printer, { name, body, layout }: FunctionDefinition, position: Position): void {
  if (layout?.open) {
    p.write(p.spell(layout.open, 'function'), AFTER_WORD);
    p.inlineGap(name.before);
  }
  printWord(p, name, { position: layout?.open ? At.word : position, respell: false });
  if (layout?.parentheses || !layout?.open) {
    const [gap, parentheses] = p.divide(layout?.parentheses ?? (/\w$/.test(bareText(name) ?? '') ? '()' : ' ()'));
    p.gap(gap);
    p.write(parentheses);
  }
  p.gap(body.before ?? ' ');
  printOperand(p, body, Binding.Compound);
}

function printCoproc(p: Printer, { name, command, layout }: Coproc): void {
  p.write(p.spell(layout?.open, 'coproc'), AFTER_WORD);
  if (name) {
    p.inlineGap(name.before);
    printWord(p, name, { position: At.coproc, respell: false });
  }
  p.inlineGap(command.before);
  printOperand(p, command, !name && command.type === 'SimpleCommand' ? Binding.Command : Binding.Compound, At.coproc);
}

function printSequence(p: Printer, { items }: Sequence): void {
  items.forEach((item, index) => {
    if (index > 0) p.gap(item.before ?? ' ');
    if (item.type === 'Word') printWord(p, item, { position: At.flat });
    else if (item.type === 'Comment') p.comment(item);
    else printFlatOperator(p, item.text);
  });
  p.state = 'open';
}

function printFlatOperator(p: Printer, text: string): void {
  p.merges = undefined;
  p.write(text);
}
