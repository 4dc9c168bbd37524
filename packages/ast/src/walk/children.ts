import type { NodeOf, NodeType } from '@quahog/lexer';
import type { Walker } from './walker.js';

export type Children<Parent> = (w: Walker, node: Parent, depth: number) => void;

const none = () => {};
const parts: Children<NodeOf<'Word' | 'DoubleQuoted' | 'HereDocument' | 'Invalid'>> = (w, node, depth) =>
  w.parts(node, node.parts, depth);
const assignment: Children<NodeOf<'Assignment' | 'ArrayEntry'>> = (w, node, depth) => {
  w.node(node.subscript, node, depth);
  w.word(node.value, node, depth);
};
const chain: Children<NodeOf<'Pipeline' | 'AndOr'>> = (w, node, depth) => w.operands(node.commands, node, depth);
const prefixed: Children<NodeOf<'Not' | 'Time'>> = (w, node, depth) =>
  w.node(node.command, node, w.deeper(node, depth));
const substitution: Children<NodeOf<'CommandSubstitution' | 'ProcessSubstitution'>> = (w, node, depth) =>
  w.list(node.body, node, w.deeper(node, depth));
const group: Children<NodeOf<'Group' | 'Subshell'>> = (w, node, depth) => {
  depth = w.deeper(node, depth);
  w.list(node.body, node, depth);
  w.list(node.redirects, node, depth);
};
const conditionLoop: Children<NodeOf<'While' | 'Until'>> = (w, node, depth) => {
  depth = w.deeper(node, depth);
  w.list(node.condition, node, depth);
  w.list(node.body, node, depth);
  w.list(node.redirects, node, depth);
};
const wordLoop: Children<NodeOf<'For' | 'Select'>> = (w, node, depth) => {
  depth = w.deeper(node, depth);
  w.word(node.name, node, depth);
  w.comments(node.layout?.in, node, depth);
  w.list(node.words, node, depth);
  w.comments(node.layout?.do, node, depth);
  w.list(node.body, node, depth);
  w.list(node.redirects, node, depth);
};

/** How to visit the children of each node, in order. Those that call `deeper` count as a level of nesting. */
export const CHILDREN: { [Type in NodeType]: Children<NodeOf<Type>> } = {
  AndOr: chain,
  AnsiCQuoted: none,
  ArithmeticCommand: (w, node, depth) => {
    depth = w.deeper(node, depth);
    w.word(node.expression, node, depth);
    w.list(node.redirects, node, depth);
  },
  ArithmeticExpansion: (w, node, depth) => w.word(node.expression, node, w.deeper(node, depth)),
  ArithmeticFor: (w, node, depth) => {
    depth = w.deeper(node, depth);
    w.words([node.init, node.test, node.update], node, depth);
    w.comments(node.layout?.do, node, depth);
    w.list(node.body, node, depth);
    w.list(node.redirects, node, depth);
  },
  ArrayEntry: assignment,
  ArrayValue: (w, node, depth) => w.list(node.elements, node, w.deeper(node, depth)),
  Assignment: assignment,
  Background: (w, node, depth) => w.node(node.command, node, depth),
  BinaryTest: (w, node, depth) => {
    w.word(node.left, node, depth);
    w.word(node.right, node, depth);
  },
  Case: (w, node, depth) => {
    depth = w.deeper(node, depth);
    w.word(node.subject, node, depth);
    w.comments(node.layout?.in, node, depth);
    w.list(node.items, node, depth);
    w.list(node.redirects, node, depth);
  },
  CaseItem: (w, node, depth) => {
    w.words(node.patterns, node, depth);
    w.list(node.body, node, depth);
  },
  CommandSubstitution: substitution,
  Comment: none,
  Continuation: none,
  Coproc: (w, node, depth) => {
    w.node(node.name, node, depth);
    w.node(node.command, node, depth);
  },
  DoubleQuoted: parts,
  Escaped: none,
  ExtendedGlob: (w, node, depth) => w.words(node.patterns, node, w.deeper(node, depth)),
  For: wordLoop,
  FunctionDefinition: (w, node, depth) => {
    w.word(node.name, node, depth);
    w.spaced(node.body, node, depth);
  },
  Group: group,
  GroupTest: (w, node, depth) => {
    depth = w.deeper(node, depth);
    w.spaced(node.condition, node, depth);
    w.comments(node.layout?.close, node, depth);
  },
  HereDocument: parts,
  If: (w, node, depth) => {
    depth = w.deeper(node, depth);
    w.list(node.clauses, node, depth);
    w.list(node.otherwise, node, depth);
    w.list(node.redirects, node, depth);
  },
  IfClause: (w, node, depth) => {
    w.list(node.condition, node, depth);
    w.list(node.body, node, depth);
  },
  Invalid: parts,
  Literal: none,
  LogicalTest: (w, node, depth) => w.operands(node.operands, node, depth),
  Not: prefixed,
  NotTest: (w, node, depth) => w.spaced(node.operand, node, w.deeper(node, depth)),
  Operator: none,
  Parameter: (w, node, depth) => {
    if (!node.operator && !node.subscript) return;
    depth = w.deeper(node, depth);
    w.node(node.subscript, node, depth);
    w.list(node.operands, node, depth);
  },
  Pipeline: chain,
  ProcessSubstitution: substitution,
  Redirect: (w, node, depth) => {
    w.word(node.target, node, depth);
    w.node(node.hereDocument, node, depth);
  },
  Script: (w, node, depth) => w.list(node.body, node, depth),
  Select: wordLoop,
  Sequence: (w, node, depth) => w.list(node.items, node, depth),
  SimpleCommand: (w, node, depth) => {
    // A command that was written by hand may lack any of its lists.
    if (node.assignments?.length) w.list(node.assignments, node, depth);
    if (node.words) w.words(node.words, node, depth);
    if (node.redirects?.length) w.list(node.redirects, node, depth);
  },
  SingleQuoted: none,
  Subshell: group,
  TestCommand: (w, node, depth) => {
    depth = w.deeper(node, depth);
    w.spaced(node.condition, node, depth);
    w.comments(node.layout?.close, node, depth);
    w.list(node.redirects, node, depth);
  },
  Time: prefixed,
  UnaryTest: (w, node, depth) => w.word(node.operand, node, depth),
  Until: conditionLoop,
  While: conditionLoop,
  Word: parts,
};
