import { isName, type Node, type Script, type Word } from '@quahog/lexer';
import { trace, walkWithAncestors, type FoundCalls, type Source } from '@quahog/semantic';
import { associativeArrays, mentionsInCall } from './builtins.js';
import { inArithmetic, inReference, type Mention, type Role } from './names.js';

const ARITHMETIC_COMPARISON = /^-(?:eq|ne|lt|le|gt|ge)$/;

/** Every place where a variable is named, in the source and in the scripts inside it. */
export function mentions({ scripts, calls, assignments }: FoundCalls): Mention[] {
  const keyed = associativeArrays(calls);
  return [
    ...scripts.flatMap(({ source, tree }) => mentionsInTree(source, tree, keyed)),
    ...calls.flatMap((call) => mentionsInCall(call, keyed)),
    ...assignments.flatMap((word) => inReference(word, 'write', keyed)),
  ];
}

function mentionsInTree(source: Source, tree: Script, keyed: ReadonlySet<string>): Mention[] {
  const found: Mention[][] = [];
  const arithmetic = (...words: (Word | undefined)[]) => {
    for (const word of words) if (word) found.push(inArithmetic(trace(source, word.parts), keyed));
  };
  const reference = (word: Word | undefined, role: Role) => {
    if (word) found.push(inReference(trace(source, word.parts), role, keyed));
  };
  const named = ({ start }: Node, name: string, role: Role) => {
    if (isName(name)) found.push([firstName(source, start, name, role)]);
  };

  walkWithAncestors(tree, (node, ancestors) => {
    switch (node.type) {
      case 'Parameter':
        // `${!prefix*}` and `${!prefix@}` name no variable.
        if (node.prefix === '!' && /^[*@]$/.test(node.operator ?? '') && !node.operands?.length) break;
        named(node, node.name, node.operator?.endsWith('=') ? 'default' : 'read');
        if (node.operator === ':') arithmetic(...(node.operands ?? []));
        if (!keyed.has(node.name)) arithmetic(node.subscript);
        break;
      case 'Assignment':
        named(node, node.name, 'write');
        if (!keyed.has(node.name)) arithmetic(node.subscript);
        break;
      case 'ArrayEntry':
        if (!keyed.has(arrayName(ancestors))) arithmetic(node.subscript);
        break;
      case 'Redirect':
        named(node, node.descriptorVariable?.replace(/\[.*/s, '') ?? '', 'write');
        break;
      case 'For':
      case 'Select':
      case 'Coproc':
        reference(node.name, 'write');
        break;
      case 'ArithmeticExpansion':
      case 'ArithmeticCommand':
        arithmetic(node.expression);
        break;
      case 'ArithmeticFor':
        arithmetic(node.init, node.test, node.update);
        break;
      case 'UnaryTest':
        if (node.operator === '-v' || node.operator === '-R') reference(node.operand, 'read');
        break;
      case 'BinaryTest':
        if (ARITHMETIC_COMPARISON.test(node.operator)) arithmetic(node.left, node.right);
    }
  });
  return found.flat();
}

/** The name that a node starts with, after any `${` or `{`. A line continuation may stand inside it. */
function firstName(source: Source, from: number, name: string, role: Role): Mention {
  const start = source.text.indexOf(name.charAt(0), from);
  let end = start;
  for (const character of name) end = source.text.indexOf(character, end) + 1;
  return { name, role, source, start, end };
}

/** The variable that gets the array in which an entry stands: `name=(…)`, alone or as an argument of `declare`. */
function arrayName(ancestors: readonly Node[]): string {
  const [owner, word] = ancestors.slice(-3);
  if (owner?.type === 'Assignment') return owner.name;
  const first = word?.type === 'Word' ? word.parts[0] : undefined;
  return first?.type === 'Literal' ? first.value.replace(/\W.*/s, '') : '';
}
