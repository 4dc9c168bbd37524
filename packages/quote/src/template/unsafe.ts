import { staticValue } from '@quahog/ast';
import { removeQuotes, type Node, type SimpleCommand, type Word } from '@quahog/lexer';
import { cached } from './cached.js';
import type { HolePlace } from './places.js';

const ARITHMETIC_TEST = /^-(?:eq|ne|lt|le|gt|ge|v)$/;

/** Names a place in which no quoting can keep a value from being read as code, or from ending its surroundings. */
export function unsafePlace({ path, previous }: HolePlace): string | undefined {
  if (path.length === 0) return "in a here-document's delimiter";
  for (const [index, node] of path.entries()) {
    const found = unsafeIn(node, path[index - 1] ?? node, path[index + 1]);
    if (found) return found;
  }
  return previous === '$' ? 'after `$`' : previous === '\\' ? 'after a backslash' : undefined;
}

function unsafeIn(node: Node, child: Node, parent: Node | undefined): string | undefined {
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
      return child === node.expression ? 'in arithmetic' : undefined;
    case 'ArithmeticFor':
      return child.type === 'Word' ? 'in arithmetic' : undefined;
    case 'UnaryTest':
    case 'BinaryTest':
      return ARITHMETIC_TEST.test(node.operator) ? `beside \`${node.operator}\`, which evaluates it` : undefined;
    case 'SimpleCommand':
      return child.type === 'Word' ? unsafeArgument(node, child) : undefined;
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

const DECLARATIONS = new Set(['declare', 'export', 'local', 'readonly', 'typeset']);

const nameOf = cached(({ words: [name] }: SimpleCommand) => staticValue(name as Word) ?? '');

/** `-a` and `-A` read a value as an array, `-i` as arithmetic and `-n` as a name. */
const evaluatesValues = cached(({ words }: SimpleCommand) =>
  words.some((word) => /^-\w*[aAin]/.test(staticValue(word) ?? '')),
);

const hasHoleInSubscript = cached(({ parts }: Word) => /^\w+\[[^\]]*\ue000/.test(removeQuotes(parts, () => '')));

/** `let` and the declaration builtins evaluate parts of their arguments after the quotes are gone. */
function unsafeArgument(command: SimpleCommand, argument: Word): string | undefined {
  const name = nameOf(command);
  if (name === 'let') return 'in arithmetic';
  if (!DECLARATIONS.has(name)) return undefined;
  if (hasHoleInSubscript(argument)) return 'in a subscript';
  return evaluatesValues(command) && !isArray(argument) ? `in an argument that \`${name}\` evaluates` : undefined;
}

const isArray = cached(({ parts }: Word) => parts.some(({ type }) => type === 'ArrayValue'));
