import { parse, staticValue, walk } from '@quahog/ast';
import { removeQuotes, type Node, type SimpleCommand, type Word } from '@quahog/lexer';

/** Stands in for a value while the template is parsed. It is no name, digit or syntax, so it changes nothing. */
export const HOLE = '\ue000';

/** A node and all that encloses it, innermost first. */
export type Path = readonly Node[];

/** For each hole in `source`, given by its offset, the innermost node that holds it. */
export function findPlaces(source: string, offsets: readonly number[]): Path[] {
  const parents = new Map<Node, Node | undefined>();
  const holders = new Map<number, Node>();
  const wanted = new Set(offsets);

  walk(parse(source), (node, parent) => {
    parents.set(node, parent);
    if (!('value' in node && typeof node.value === 'string') && node.type !== 'Comment') return;
    const text = source.slice(node.start, node.end);
    for (let at = text.indexOf(HOLE); at >= 0; at = text.indexOf(HOLE, at + 1)) {
      if (wanted.has(node.start + at)) holders.set(node.start + at, node);
    }
  });

  return offsets.map((offset) => {
    const path: Node[] = [];
    for (let node = holders.get(offset); node; node = parents.get(node)) path.push(node);
    return path;
  });
}

const ARITHMETIC_TEST = /^-(?:eq|ne|lt|le|gt|ge|v)$/;

/** Names a place in which no quoting can keep a value from being read as code, or from ending its surroundings. */
export function unsafePlace(path: Path): string | undefined {
  if (path.length === 0) return "in a here-document's delimiter";
  for (const [index, node] of path.entries()) {
    const found = unsafeIn(node, path[index - 1], path[index + 1]);
    if (found) return found;
  }
  return undefined;
}

function unsafeIn(node: Node, child: Node | undefined, parent: Node | undefined): string | undefined {
  switch (node.type) {
    case 'Comment':
      return 'in a comment';
    case 'Escaped':
      return 'after a backslash';
    case 'AnsiCQuoted':
      return "inside `$'…'`";
    case 'DoubleQuoted':
      return node.translated ? 'inside `$"…"`' : undefined;
    case 'HereDocument':
      return 'in a here-document';
    case 'Redirect':
      return node.hereDocument ? "in a here-document's delimiter" : undefined;
    case 'CommandSubstitution':
      return node.backquoted ? 'inside backquotes (use `$(…)`)' : undefined;
    case 'Invalid':
      return 'in a malformed expansion';
    case 'ArithmeticExpansion':
    case 'ArithmeticCommand':
      return 'expression' in node && child === node.expression ? 'in arithmetic' : undefined;
    case 'ArithmeticFor':
      return child?.type === 'Word' ? 'in arithmetic' : undefined;
    case 'UnaryTest':
    case 'BinaryTest':
      return ARITHMETIC_TEST.test(node.operator) ? `beside \`${node.operator}\`, which evaluates it` : undefined;
    case 'SimpleCommand':
      return child?.type === 'Word' ? unsafeArgument(node, child) : undefined;
    case 'Assignment':
    case 'ArrayEntry':
      return child === node.subscript ? 'in a subscript' : undefined;
    case 'Parameter':
      if (child === node.subscript || node.operator === ':') return 'in arithmetic';
      // Shells disagree on what quotes mean there.
      return parent?.type === 'DoubleQuoted' ? 'in a `${…}` inside double quotes' : undefined;
    default:
      return undefined;
  }
}

/** `let`, and `declare` and its kin, evaluate parts of their arguments after the quotes are gone. */
function unsafeArgument({ words }: SimpleCommand, argument: Word): string | undefined {
  const name = words[0] && staticValue(words[0]);
  if (name === 'let') return 'in arithmetic';
  if (!/^(?:declare|export|local|readonly|typeset)$/.test(name ?? '')) return undefined;
  if (/^\w+\[[^\]]*\ue000/.test(removeQuotes(argument.parts, () => ''))) return 'in a subscript';
  const evaluates = words.some((word) => /^-\w*[aAin]/.test(staticValue(word) ?? ''));
  const isArray = argument.parts.some(({ type }) => type === 'ArrayValue');
  return evaluates && !isArray ? `in an argument that \`${name}\` evaluates` : undefined;
}
