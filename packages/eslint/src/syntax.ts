import type { Rule, Scope } from 'eslint';

/** ESTree, by way of ESLint's own types. */
export type JsNode = Parameters<Rule.RuleContext['sourceCode']['getScope']>[0];
export type JsNodeOf<Type extends JsNode['type']> = Extract<JsNode, { type: Type }>;

function variableOf(context: Rule.RuleContext, node: JsNodeOf<'Identifier'>): Scope.Variable | undefined {
  for (let scope: Scope.Scope | null = context.sourceCode.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable;
  }
  return undefined;
}

/** The one definition of a variable that is never assigned again. */
export function definitionOf(context: Rule.RuleContext, node: JsNodeOf<'Identifier'>): Scope.Definition | undefined {
  const variable = variableOf(context, node);
  const [definition, other] = variable?.defs ?? [];
  if (!variable || !definition || other) return undefined;
  const isConstant = definition.type !== 'Variable' || definition.parent.kind === 'const';
  return isConstant || variable.references.every((use) => use.init || !use.isWrite()) ? definition : undefined;
}

const TYPE_SYNTAX = /^(?:TS(?:As|Satisfies|NonNull)Expression|TSTypeAssertion|ChainExpression)$/;

/** The expression inside `as`, `satisfies`, `!` and the like, which change no value. */
export function withoutTypes(node: JsNode): JsNode {
  let inner = node;
  while (TYPE_SYNTAX.test(inner.type) && 'expression' in inner) inner = inner.expression as JsNode;
  return inner;
}

/** The expression that a constant stands for, through any other constants. */
export function initialValueOf(context: Rule.RuleContext, node: JsNode): JsNode {
  const seen = new Set<JsNode>();
  let value = withoutTypes(node);
  while (value.type === 'Identifier' && !seen.has(value)) {
    seen.add(value);
    const definition = definitionOf(context, value);
    if (definition?.type !== 'Variable' || definition.node.id.type !== 'Identifier' || !definition.node.init) break;
    value = withoutTypes(definition.node.init);
  }
  return value;
}

/** The name in `.name`, `['name']` or `{ name: … }`. */
export function keyOf(key: JsNode, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The object of `object.name(…)`, if `node` is such a call. */
export function receiverOf(node: JsNode, name: string): JsNode | undefined {
  const callee = node.type === 'CallExpression' ? node.callee : undefined;
  return callee?.type === 'MemberExpression' && keyOf(callee.property, callee.computed) === name
    ? callee.object
    : undefined;
}
