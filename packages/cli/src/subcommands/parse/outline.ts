import { walk } from '@quahog/ast';
import { lineLocator, type Node, type Script } from '@quahog/lexer';
import { visible } from '../../io/visible.js';

/** Fields about place and spelling, which only the JSON form shows. */
const LEFT_OUT = new Set(['type', 'start', 'end', 'before', 'after', 'layout', 'raw', 'version', 'errors', 'maxDepth']);

/** The tree for people: a node on each line, after the name of the field that holds it. */
export function writeOutline(script: Script, source: string, write: (line: string) => void): void {
  const locate = lineLocator(source);
  const ancestors: Node[] = [];
  const fieldNames = new Map<unknown, string>();

  walk(script, (node, parent) => {
    while (ancestors.length > 0 && ancestors.at(-1) !== parent) ancestors.pop();
    const field = fieldNames.get(node);
    fieldNames.delete(node);
    const { line, column } = locate(node.start);
    const plainText = textOfPlainWord(node);
    const details = plainText === undefined ? detailsOf(node) : [JSON.stringify(plainText)];
    const description = [node.type, `${line}:${column}`, ...details].join(' ');
    write(`${'  '.repeat(ancestors.length)}${field ? `${field}: ` : ''}${visible(description)}\n`);
    if (plainText !== undefined) return false;

    ancestors.push(node);
    for (const [name, value] of fieldsOf(node)) {
      for (const child of [value].flat()) if (isNode(child)) fieldNames.set(child, name);
    }
    return undefined;
  });
}

/** Most words are one literal, which needs no line of its own. */
function textOfPlainWord(node: Node): string | undefined {
  const [part, second] = node.type === 'Word' ? node.parts : [];
  return part?.type === 'Literal' && !second ? part.value : undefined;
}

function detailsOf(node: Node): string[] {
  return fieldsOf(node)
    .filter(([, value]) => value !== false && [value].flat().some((item) => item !== undefined && !isNode(item)))
    .map(([name, value]) => (value === true ? name : `${name}=${JSON.stringify(value)}`));
}

function fieldsOf(node: Node): [string, unknown][] {
  return Object.entries(node).filter(([name]) => !LEFT_OUT.has(name));
}

function isNode(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'type' in value;
}
