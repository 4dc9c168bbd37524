import type { Node, NodeType } from '@quahog/lexer';

/** The types of node that a place accepts. */
type Kind = ReadonlySet<string>;

const kind = (...types: NodeType[]): Kind => new Set(types);

const STATEMENT = kind(
  ...(['SimpleCommand', 'Pipeline', 'AndOr', 'Not', 'Time', 'Background', 'FunctionDefinition', 'Coproc'] as const),
  ...(['Group', 'Subshell', 'If', 'While', 'Until', 'For', 'Select', 'ArithmeticFor', 'Case'] as const),
  ...(['TestCommand', 'ArithmeticCommand', 'Comment', 'Invalid', 'Sequence'] as const),
);
const PART = kind(
  ...(['Literal', 'Escaped', 'Continuation', 'SingleQuoted', 'AnsiCQuoted', 'DoubleQuoted', 'Parameter'] as const),
  ...(['CommandSubstitution', 'ProcessSubstitution', 'ArithmeticExpansion', 'ExtendedGlob', 'ArrayValue'] as const),
  'Invalid',
);
const CONDITION = kind('Word', 'UnaryTest', 'BinaryTest', 'LogicalTest', 'NotTest', 'GroupTest');
const WORD = kind('Word');

/** By the name of a field, or by type and field where the name alone does not tell. Any other field holds words. */
const KINDS: Readonly<Record<string, Kind>> = {
  body: STATEMENT,
  condition: STATEMENT,
  otherwise: STATEMENT,
  command: STATEMENT,
  commands: STATEMENT,
  parts: PART,
  assignments: kind('Assignment'),
  redirects: kind('Redirect'),
  hereDocument: kind('HereDocument'),
  clauses: kind('IfClause'),
  elements: kind('Word', 'ArrayEntry', 'Comment'),
  gap: kind('Comment'),
  'Case.items': kind('CaseItem', 'Comment'),
  'Sequence.items': kind('Word', 'Operator', 'Comment'),
  'TestCommand.condition': CONDITION,
  'GroupTest.condition': CONDITION,
  'NotTest.operand': CONDITION,
  'LogicalTest.operands': CONDITION,
};

function kindOf({ type }: Node, field: string): Kind {
  return KINDS[`${type}.${field}`] ?? KINDS[field] ?? WORD;
}

export function holdsStatements(parent: Node, field: string): boolean {
  return kindOf(parent, field) === STATEMENT;
}

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value && typeof value.type === 'string';
}

export function checkNodes(nodes: Node[]): Node[] {
  if (!nodes.every(isNode)) throw new TypeError('an edit takes nodes, such as word(), command() and parse() make');
  return nodes;
}

/** The nodes as the field takes them: a script gives its statements, and words and their parts stand for each other. */
export function fitted(nodes: readonly Node[], parent: Node, field: string): Node[] {
  const accepted = kindOf(parent, field);
  return nodes.flatMap((node): readonly Node[] => {
    if (accepted.has(node.type)) return [node];
    if (node.type === 'Script' && accepted === STATEMENT) return node.body;
    if (node.type === 'Word' && accepted === PART) return node.parts;
    if (PART.has(node.type) && accepted.has('Word')) return [{ type: 'Word', start: 0, end: 0, parts: [node] } as Node];
    throw new TypeError(`a ${node.type} cannot stand in the ${field} of a ${parent.type}`);
  });
}
