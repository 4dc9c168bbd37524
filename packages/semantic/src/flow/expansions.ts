import { arithmeticUses, staticValue } from '@quahog/ast';
import type { CommandSubstitution, Node, Parameter, Redirect, Word, WordPart } from '@quahog/lexer';
import { keyOf } from '../state/state.js';
import { filledIn } from './conditions.js';
import { settled, type Pass } from './pass.js';
import { referTo } from './references.js';
import { runList } from './statements.js';

/** Goes through what expanding some parts reads, assigns and runs. `array` gets any array among them. */
export function expandParts(pass: Pass, parts: readonly WordPart[], array = ''): void {
  pass.depth++;
  for (const part of parts) {
    switch (part.type) {
      case 'Parameter':
        expandParameter(pass, part);
        break;
      case 'DoubleQuoted':
      case 'Invalid':
        expandParts(pass, part.parts);
        break;
      case 'CommandSubstitution':
        substitute(pass, part);
        break;
      case 'ProcessSubstitution':
        pass.fork(() => runList(pass, part.body));
        break;
      case 'ArithmeticExpansion':
        calculate(pass, part.expression, part);
        break;
      case 'ExtendedGlob':
        for (const pattern of part.patterns) expandParts(pass, pattern.parts);
        break;
      case 'ArrayValue':
        for (const element of part.elements) {
          if (element.type === 'ArrayEntry') expandSubscript(pass, array, element);
          if (element.type !== 'Comment')
            expandParts(pass, element.type === 'Word' ? element.parts : element.value.parts);
        }
    }
  }
  pass.depth--;
}

/** Runs something that the shell may pass over. */
export function possibly(pass: Pass, run: () => void): void {
  const before = pass.state;
  run();
  pass.state = before.join(pass.state);
}

function substitute(pass: Pass, node: CommandSubstitution): void {
  pass.visit(node);
  if (node.braces) return void (pass.state = settled(runList(pass, node.body)));
  pass.fork(() => {
    if (pass.isBash)
      pass.state = pass.state.set(keyOf('option', 'errexit'), [{ kind: 'substitution', before: pass.state }]);
    return runList(pass, node.body);
  });
}

function expandParameter(pass: Pass, node: Parameter): void {
  const { name, prefix, operator = '', operands = [] } = node;
  expandSubscript(pass, name, node);
  pass.visit(node);
  // `${!prefix*}` and `${!prefix@}` name no variable.
  if (prefix === '!' && /^[*@]$/.test(operator) && operands.length === 0) return;
  referTo(pass, name, operator.endsWith('=') ? 'default' : 'read', node);

  const before = pass.state;
  for (const operand of operands) {
    if (operator === ':') calculate(pass, operand, node);
    else expandParts(pass, operand.parts);
  }
  const kept = operator.startsWith(':') && !prefix && !node.subscript ? filledIn(before, name) : before;
  if (operator.endsWith('=')) {
    if (prefix) return pass.forget(node);
    pass.assign(name, { kind: 'text', node, parts: operands[0]?.parts ?? [], isElement: !!node.subscript });
    pass.state = kept.join(pass.state);
  } else pass.state = operator === ':?' ? kept : before.join(pass.state);
}

/** A subscript is arithmetic, unless the array is associative. */
export function expandSubscript(pass: Pass, array: string, node: Node & { subscript?: Word }): void {
  if (!node.subscript) return;
  if (pass.keyedArrays.has(array)) expandParts(pass, node.subscript.parts);
  else calculate(pass, node.subscript, node);
}

/** Expands a word and evaluates it as arithmetic. */
export function calculate(pass: Pass, word: Word, node: Node): void {
  expandParts(pass, word.parts);
  evaluateArithmetic(pass, word, node);
}

/** The same for a word that has been expanded. `source` is the text that its offsets are in. */
export function evaluateArithmetic(pass: Pass, word: Word, node: Node, source = pass.source): void {
  for (const { variable, assigns, isConditional } of arithmeticUses(word, (name) => pass.keyedArrays.has(name))) {
    if (variable.type === 'Word') {
      pass.forget(node);
      continue;
    }
    const { name, start, subscript } = variable;
    const end = subscript ? start + name.length : variable.end;
    pass.references.push({ name, role: assigns ? 'write' : subscript ? 'read' : 'number', node, source, start, end });
    if (assigns) pass.assign(name, { kind: 'number', node, isElement: !!subscript }, !isConditional);
  }
}

export function expandRedirects(pass: Pass, redirects: readonly Redirect[]): void {
  for (const node of redirects) {
    // For a program, Bash expands them in the new process.
    possibly(pass, () => expandParts(pass, (node.hereDocument ?? node.target).parts));
    const name = node.descriptorVariable?.replace(/\[.*/s, '');
    if (name === undefined) continue;
    referTo(pass, name, 'write', node);
    pass.assign(name, { kind: 'number', node }, false);
  }
}

/** Whether a redirect opens a file. If that fails, the command does not run. */
export function opensFile({ operator, target }: Redirect): boolean {
  return !/^(?:<<|[<>]&)/.test(operator) && !/^\/dev\/(?:null|std...)$/.test(staticValue(target) ?? '');
}
