import type { Span } from '@quahog/lexer';
import type { Rule } from 'eslint';

/** ESTree, by way of ESLint's own types. */
export type JsNode = Parameters<Rule.RuleContext['sourceCode']['getScope']>[0];
export type JsNodeOf<Type extends JsNode['type']> = Extract<JsNode, { type: Type }>;

export function spanOf({ range: [start, end] = [0, 0] }: JsNode): Span {
  return { start, end };
}

export const isBefore = (first: JsNode, second: JsNode) => spanOf(first).end <= spanOf(second).start;

export const contains = (outer: JsNode, inner: JsNode) =>
  spanOf(outer).start <= spanOf(inner).start && spanOf(inner).end <= spanOf(outer).end;

const TYPE_SYNTAX = /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|ChainExpression)$/;

/** The expression inside `as`, `satisfies`, `!` and the like, which change no value. */
export function withoutTypes(node: JsNode): JsNode {
  let inner = node;
  while (TYPE_SYNTAX.test(inner.type) && 'expression' in inner) inner = inner.expression as JsNode;
  return inner;
}

/** The nearest node above that is more than such type syntax. */
export function parentOf(node: JsNode): JsNode | undefined {
  let parent = (node as Rule.Node).parent;
  while (parent && TYPE_SYNTAX.test(parent.type)) parent = parent.parent;
  return parent ?? undefined;
}

/** The name in `.name`, `['name']` or `{ name: … }`. */
export function keyOf(key: JsNode, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** `run`, `this.run` or `tools.shell.run`, if the expression is no more than that. */
export function dottedNameOf(expression: JsNode): string | undefined {
  let path = '';
  let node = withoutTypes(expression);
  for (; node.type === 'MemberExpression'; node = withoutTypes(node.object)) {
    const key = keyOf(node.property, node.computed);
    if (key === undefined) return undefined;
    path = `.${key}${path}`;
  }
  if (node.type === 'ThisExpression') return `this${path}`;
  return node.type === 'Identifier' ? node.name + path : undefined;
}

export interface MethodCall {
  receiver: JsNode;
  name: string;
  args: readonly JsNode[];
}

/** The parts of `receiver.name(…args)`, if `node` is such a call. */
export function methodCallOf(node: JsNode | undefined): MethodCall | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const name = keyOf(node.callee.property, node.callee.computed);
  return name === undefined ? undefined : { receiver: node.callee.object, name, args: node.arguments };
}

/** The text of a string, or of a template without values. */
export function stringOf(node: JsNode | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

type JsFunction = JsNodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;

export function isFunction(node: JsNode): node is JsFunction {
  return node.type === 'FunctionDeclaration' || /^(?:Arrow)?FunctionExpression$/.test(node.type);
}

/** The operands of `a + b + c`, which nests to the left. */
export function termsOf(node: JsNode): JsNode[] {
  const terms: JsNode[] = [];
  let rest = withoutTypes(node);
  for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left) terms.push(rest.right);
  return [rest, ...terms.reverse()].map(withoutTypes);
}

export function isRawTemplate(node: JsNode): node is JsNodeOf<'TaggedTemplateExpression'> {
  return node.type === 'TaggedTemplateExpression' && dottedNameOf(node.tag) === 'String.raw';
}
