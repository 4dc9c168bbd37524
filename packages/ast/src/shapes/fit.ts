import type { Node, Statement, WordPart } from '@quahog/lexer';
import { fieldsOf, PART, STATEMENT } from './shapes.js';

/**
 * The nodes as a field takes them: a script gives its statements, and words and their parts stand for each other.
 * A place that is no field is a gap, which holds comments.
 */
export function fitted(nodes: readonly Node[], parent: Node, field: string): Node[] {
  const accepts = fieldsOf(parent)[field]?.accepts ?? ((node: Node) => node.type === 'Comment');
  return nodes.flatMap((node): readonly Node[] => {
    if (accepts(node)) return [node];
    if (node.type === 'Script' && accepts === STATEMENT.accepts) return node.body;
    if (node.type === 'Word' && accepts === PART.accepts) return node.parts;
    const word: Node = { type: 'Word', start: 0, end: 0, parts: [node as WordPart] };
    if (PART.accepts(node) && accepts(word)) return [word];
    throw new TypeError(`a ${node.type} cannot stand in the ${field} of a ${parent.type}`);
  });
}

export function asOneStatement(nodes: readonly Node[]): Node | undefined {
  if (nodes.length <= 1) return nodes[0];
  const body = nodes.map((node) => ({ ...node, before: ' ', after: undefined }) as Statement);
  return { type: 'Group', start: 0, end: 0, body, redirects: [] };
}
