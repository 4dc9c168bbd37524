import { walk } from '@quahog/ast';
import { lineLocator, type Node, type Script } from '@quahog/lexer';
import { visible } from '../../io/visible.js';

/** Fields about place and spelling, which only the JSON form shows. */
const LEFT_OUT = new Set(['type', 'start', 'end', 'before', 'after', 'layout', 'raw', 'version', 'errors', 'maxDepth']);

/** The tree for people: a node on each line, after the name of the field that holds it. */
export function writeOutline(script: Script, source: string, write: (line: string) => void): void {
  const locate = lineLocator(source);
  const ancestors: Node[] = [];
  const fieldNames = new Map<Node, string>();

  /** The fields that hold no nodes, as text. The name of each other field is kept for the lines of its nodes. */
  function detailsOf(node: Node): string {
    let details = '';
    for (const [name, value] of Object.entries(node)) {
      if (LEFT_OUT.has(name) || value === undefined || value === false) continue;
      const items: unknown[] = Array.isArray(value) ? value : [value];
      if (items.every(isNode)) for (const child of items) fieldNames.set(child, name);
      else details += value === true ? ` ${name}` : ` ${name}=${visible(JSON.stringify(value))}`;
    }
    return details;
  }

  walk(script, (node, parent) => {
    while (ancestors.length > 0 && ancestors.at(-1) !== parent) ancestors.pop();
    const field = fieldNames.get(node);
    fieldNames.delete(node);
    const { line, column } = locate(node.start);
    const plainText = textOfPlainWord(node);
    const details = plainText === undefined ? detailsOf(node) : ` ${visible(JSON.stringify(plainText))}`;
    write(`${'  '.repeat(ancestors.length)}${field ? `${field}: ` : ''}${node.type} ${line}:${column}${details}\n`);
    if (plainText !== undefined) return false;
    ancestors.push(node);
    return undefined;
  });
}

/** Most words are one literal, which needs no line of its own. */
function textOfPlainWord(node: Node): string | undefined {
  const part = node.type === 'Word' && node.parts.length === 1 ? node.parts[0] : undefined;
  return part?.type === 'Literal' ? part.value : undefined;
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
