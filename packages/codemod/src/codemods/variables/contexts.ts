import { bareText, type HereDocument, type Node, type Parameter, type Word } from '@quahog/lexer';
import { DECLARATIONS } from '@quahog/semantic';

/** What Bash does with the value of an unquoted variable in a word. */
export type WordContext =
  /** Splits it and matches it against files. */
  | 'fields'
  /** The same, but exactly one word must come of it. */
  | 'file'
  | 'text'
  | 'pattern'
  | 'regex'
  | 'arithmetic'
  | 'here-document'
  /** A here-document whose lines lose their leading tabs. */
  | 'indented'
  /** An operand of `${…}` that becomes its result, where quoting differs with what stands around it. */
  | 'operand'
  /** Nothing: the word is a delimiter or a name, and is never expanded. */
  | 'name';

export function contextOf(node: Word | HereDocument, ancestors: readonly Node[], hasKeyedArrays: boolean): WordContext {
  const parent = ancestors.at(-1);
  if (node.type === 'HereDocument') {
    return parent?.type === 'Redirect' && parent.operator === '<<-' ? 'indented' : 'here-document';
  }
  switch (parent?.type) {
    case 'SimpleCommand':
      if (!isDeclaration(parent.words[0], node)) return 'fields';
      // Once braces have been expanded in it, a declaration is split like any argument.
      return hasBraces(node) ? 'file' : 'text';
    case 'For':
    case 'Select':
      return node === parent.name ? 'name' : 'fields';
    case 'ArrayValue':
      // The words of an associative array are not split. A value that makes one word is right for either kind.
      return hasKeyedArrays ? 'file' : 'fields';
    case 'Redirect':
      return parent.hereDocument ? 'name' : parent.operator === '<<<' ? 'text' : 'file';
    case 'Assignment':
    case 'ArrayEntry':
      return node === parent.subscript ? 'arithmetic' : 'text';
    case 'Parameter':
      return operandPlace(node, parent);
    case 'BinaryTest':
      if (node === parent.left) return 'text';
      return parent.operator === '=~' ? 'regex' : parent.operator.endsWith('=') ? 'pattern' : 'text';
    case 'CaseItem':
      return 'pattern';
    case 'ExtendedGlob':
      return 'operand';
    case 'ArithmeticExpansion':
    case 'ArithmeticCommand':
    case 'ArithmeticFor':
      return 'arithmetic';
    case 'FunctionDefinition':
    case 'Coproc':
      return 'name';
    default:
      return 'text';
  }
}

/** The `name=value` of `export` and its kin is not split, as long as both are written plainly. */
function isDeclaration(name: Word | undefined, { parts }: Word): boolean {
  const program = name && bareText(name);
  if (!DECLARATIONS.has(program) && program !== 'alias') return false;
  const shape = parts.map((part) => (part.type === 'Literal' ? part.value : '?')).join('');
  return /^[A-Za-z_]\w*(?:\[.*\])?\+?=/s.test(shape);
}

function operandPlace(word: Word, { subscript, operator }: Parameter): WordContext {
  return word === subscript || operator === ':' ? 'arithmetic' : 'operand';
}

export function hasBraces({ parts }: Word): boolean {
  return parts.some((part) => part.type === 'Literal' && part.value.includes('{'));
}
