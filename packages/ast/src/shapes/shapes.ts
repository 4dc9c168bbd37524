// What each field of each node holds. It serves the nodes that users write, which the compiler may not have seen.
import { At, Kind, type Node, type NodeOf, type NodeType } from '@quahog/lexer';

export interface Field {
  /** How a message names what the field holds. */
  label: string;
  accepts: (value: unknown) => boolean;
  holdsNodes?: boolean;
  isList?: boolean;
  isOptional?: boolean;
  fallback?: () => unknown;
}

export function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | undefined)?.type === 'string';
}

function nodes(label: string, ...types: NodeType[]): Field {
  const known = new Set<unknown>(types);
  return { label, accepts: (value) => known.has((value as Node | undefined)?.type), holdsNodes: true };
}

const only = (...types: NodeType[]) => nodes(`a node of type ${types.join(' or ')}`, ...types);
const primitive = (type: string): Field => ({ label: `a ${type}`, accepts: (value) => typeof value === type });
const oneOf = (texts: string): Field => ({
  label: `one of ${texts}`,
  accepts: (value) => texts.split(' ').includes(value as string),
});
const testOperator = (position: typeof At.testStart, kind: unknown): Field => ({
  label: 'an operator of such a test',
  accepts: (value) => typeof value === 'string' && position.keywords?.get(value) === kind,
});

const list = (field: Field): Field => ({ ...field, isList: true });
const optional = (field: Field): Field => ({ ...field, isOptional: true });
const or = (field: Field, value: unknown): Field => ({ ...field, fallback: () => value });
const listOrNone = (field: Field): Field => ({ ...list(field), fallback: () => [] });

export const STATEMENT = nodes(
  'a statement',
  ...(['SimpleCommand', 'Pipeline', 'AndOr', 'Not', 'Time', 'Background', 'FunctionDefinition', 'Coproc'] as const),
  ...(['Group', 'Subshell', 'If', 'While', 'Until', 'For', 'Select', 'ArithmeticFor', 'Case'] as const),
  ...(['TestCommand', 'ArithmeticCommand', 'Comment', 'Invalid', 'Sequence'] as const),
);
export const PART = nodes(
  'a part of a word',
  ...(['Literal', 'Escaped', 'Continuation', 'SingleQuoted', 'AnsiCQuoted', 'DoubleQuoted', 'Parameter'] as const),
  ...(['CommandSubstitution', 'ProcessSubstitution', 'ArithmeticExpansion', 'ExtendedGlob', 'ArrayValue'] as const),
  'Invalid',
);
const CONDITION = nodes('a test', 'Word', 'UnaryTest', 'BinaryTest', 'LogicalTest', 'NotTest', 'GroupTest');
const WORD = only('Word');
const TEXT = primitive('string');
const FLAG = primitive('boolean');

const body = list(STATEMENT);
const parts = list(PART);
const redirects = listOrNone(only('Redirect'));
const assigned = { operator: or(oneOf('= +='), '='), value: WORD };
const conditionLoop = { condition: body, body, redirects };
const wordLoop = { name: WORD, words: optional(list(WORD)), body, redirects };

/** These record where and how a node was written. */
export const UNCHECKED = ['type', 'start', 'end', 'before', 'after', 'layout', 'raw'] as const;

type Shape<Type extends NodeType> = Record<Exclude<keyof NodeOf<Type>, (typeof UNCHECKED)[number]>, Field>;

const ANY: Field = { label: '', accepts: () => true, isOptional: true };

const SHAPES: { [Type in NodeType]: Shape<Type> } = {
  AndOr: { commands: body, operators: listOrNone(oneOf('&& ||')) },
  AnsiCQuoted: { value: TEXT },
  ArithmeticCommand: { expression: WORD, redirects },
  ArithmeticExpansion: { expression: WORD, bracketed: optional(FLAG) },
  ArithmeticFor: { init: WORD, test: WORD, update: WORD, body, redirects },
  ArrayEntry: { subscript: WORD, ...assigned },
  ArrayValue: { elements: list(only('Word', 'ArrayEntry', 'Comment')) },
  Assignment: { name: TEXT, subscript: optional(WORD), ...assigned },
  Background: { command: STATEMENT },
  BinaryTest: { left: WORD, operator: testOperator(At.testOperator, Kind.BinaryTest), right: WORD },
  Case: { subject: WORD, items: list(only('CaseItem', 'Comment')), redirects },
  CaseItem: { patterns: list(WORD), body: listOrNone(STATEMENT), terminator: optional(oneOf(';; ;& ;;&')) },
  CommandSubstitution: { body, backquoted: or(FLAG, false), braces: optional(oneOf('output reply')) },
  Comment: { text: TEXT },
  Continuation: { text: TEXT },
  Coproc: { name: optional(WORD), command: STATEMENT },
  DoubleQuoted: { parts, translated: optional(FLAG) },
  Escaped: { value: TEXT },
  ExtendedGlob: { operator: oneOf('? * + @ !'), patterns: list(WORD) },
  For: wordLoop,
  FunctionDefinition: { name: WORD, body: STATEMENT },
  Group: { body, redirects },
  GroupTest: { condition: CONDITION },
  HereDocument: { parts },
  If: { clauses: list(only('IfClause')), otherwise: optional(body), redirects },
  IfClause: { condition: body, body },
  Invalid: { code: TEXT, message: TEXT, parts },
  Literal: { value: TEXT },
  LogicalTest: { operator: oneOf('&& ||'), operands: list(CONDITION) },
  Not: { command: optional(STATEMENT) },
  NotTest: { operand: CONDITION },
  Operator: { text: TEXT },
  Parameter: {
    name: TEXT,
    braced: or(FLAG, false),
    prefix: optional(oneOf('# !')),
    subscript: optional(WORD),
    operator: optional(oneOf(':- - := = :+ + :? ? # ## % %% / // /# /% ^ ^^ , ,, ~ ~~ : @ *')),
    operands: optional(list(WORD)),
  },
  Pipeline: { commands: body, operators: listOrNone(oneOf('| |&')) },
  ProcessSubstitution: { operator: oneOf('< >'), body },
  Redirect: {
    descriptor: optional(primitive('number')),
    descriptorVariable: optional(TEXT),
    operator: oneOf('< > >> >| <> <& >& &> &>> << <<- <<<'),
    target: WORD,
    hereDocument: optional(only('HereDocument')),
  },
  Script: { version: or(ANY, 1), body, errors: listOrNone(ANY), dialect: ANY, escape: ANY, maxDepth: ANY },
  Select: wordLoop,
  Sequence: { items: list(only('Word', 'Operator', 'Comment')) },
  SimpleCommand: { assignments: listOrNone(only('Assignment')), words: listOrNone(WORD), redirects },
  SingleQuoted: { value: TEXT },
  Subshell: { body, redirects },
  TestCommand: { condition: CONDITION, redirects },
  Time: { posix: or(FLAG, false), command: optional(STATEMENT) },
  UnaryTest: { operator: testOperator(At.testStart, Kind.UnaryTest), operand: WORD },
  Until: conditionLoop,
  While: conditionLoop,
  Word: { parts },
};

export function fieldsOf({ type }: Node): Readonly<Record<string, Field>> {
  if (!Object.hasOwn(SHAPES, type)) throw new TypeError(`${JSON.stringify(type)} is not a type of node`);
  return SHAPES[type];
}

export const holdsStatements = (parent: Node, name: string) => fieldsOf(parent)[name]?.accepts === STATEMENT.accepts;
