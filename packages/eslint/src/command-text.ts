import { align, concatenate, escaping, HOLE, standIn, wholeText, type Excerpt, type Spelling } from '@quahog/hosts';
import type { Span } from '@quahog/lexer';
import type { Rule } from 'eslint';
import { receiverOf, withoutTypes, type JsNode, type JsNodeOf } from './syntax.js';

/** A command that JavaScript puts together from text and values. */
export interface CommandText {
  excerpt: Excerpt;
  holes: (Span & { value: JsNode })[];
}

/** Reads a string, a template, a sum of them or a joined list of them. Whatever else stands among them is a hole. */
export function commandTextOf(context: Rule.RuleContext, node: JsNode): CommandText | undefined {
  const file = wholeText(context.sourceCode.text);
  const pieces: Excerpt[] = [];
  const holes: CommandText['holes'] = [];
  let length = 0;
  const add = (piece: Excerpt) => {
    pieces.push(piece);
    length += piece.text.length;
  };
  const addHole = (value: JsNode) => {
    holes.push({ start: length, end: length + 1, value });
    add(standIn(HOLE, spanOf(value)));
  };

  const addTerm = (term: JsNode) => {
    if (term.type === 'Literal' && typeof term.value === 'string') {
      const { start, end } = spanOf(term);
      add(align(file, { start: start + 1, end: end - 1 }, term.value, spellingIn(file.text.charAt(start))));
    } else if (term.type === 'TemplateLiteral') {
      term.quasis.forEach((quasi, index) => {
        add(align(file, insideOf(quasi), quasi.value.cooked ?? '', spellingIn('`')));
        const value = term.expressions[index];
        if (value) addHole(value);
      });
    } else {
      addHole(term);
    }
  };

  const { items, separator } = listOf(node);
  items.forEach((item, index) => {
    const { start } = spanOf(item);
    if (index > 0) add(standIn(separator, { start, end: start }));
    termsOf(item).map(withoutTypes).forEach(addTerm);
  });
  const [first, ...others] = pieces;
  return first && pieces.length > holes.length ? { excerpt: concatenate(first, others), holes } : undefined;
}

/** The operands of `a + b + c`, which nests to the left. */
function termsOf(node: JsNode): JsNode[] {
  const terms: JsNode[] = [];
  let rest = receiverOf(node, 'trim') ?? node;
  for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) terms.push(rest.right);
  return [rest, ...terms.reverse()];
}

/** The items of `[a, b].join(' ')`, and the text between them. Any other expression is a list of one. */
function listOf(node: JsNode): { items: JsNode[]; separator: string } {
  const list = receiverOf(node, 'join');
  const separator = node.type === 'CallExpression' ? node.arguments[0] : undefined;
  return list?.type === 'ArrayExpression' && separator?.type === 'Literal'
    ? { items: list.elements.filter((item) => item !== null), separator: String(separator.value) }
    : { items: [node], separator: '' };
}

function spanOf({ range: [start, end] = [0, 0] }: JsNode): Span {
  return { start, end };
}

/** The range of a template's element takes in the backquote or brace before it, and the backquote or `${` after. */
function insideOf(quasi: JsNodeOf<'TemplateElement'>): Span {
  const { start, end } = spanOf(quasi);
  return { start: start + 1, end: end - (quasi.tail ? 1 : 2) };
}

function spellingIn(quote: string): Spelling {
  const special = quote === '`' ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\${quote}]`, 'g');
  return {
    escapes: /\\(?:\r\n|u\{\w+\}|u.{4}|x.{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|.)|\r\n?/gs,
    lengthOf(escape) {
      if (/^\\[\r\n\u2028\u2029]/.test(escape)) return 0;
      return escape.startsWith('\\u{') && parseInt(escape.slice(3), 16) > 0xffff ? 2 : 1;
    },
    encode: escaping((text) => text.replace(special, '\\$&')),
  };
}
