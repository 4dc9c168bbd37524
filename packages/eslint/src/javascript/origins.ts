import type { Rule, Scope } from 'eslint';
import { MOST_STEPS } from './constants.js';
import { keyOf, stringOf, withoutTypes, type JsNode, type JsNodeOf } from './syntax.js';
import { definitionOf, destructuredKeyOf } from './variables.js';

/**
 * Where a value was imported from, as `module` or `module.name`: `child_process.exec` for `exec`, `cp.exec` and
 * `promisify(exec)` alike. A name alone proves nothing, since `exec` is also a method of patterns and databases.
 */
export function originOf(
  context: Rule.RuleContext,
  expression: JsNode | null | undefined,
  steps = MOST_STEPS,
): string | undefined {
  const follow = (next: JsNode | null | undefined) => (steps > 0 ? originOf(context, next, steps - 1) : undefined);
  const node = expression && withoutTypes(expression);
  switch (node?.type) {
    case 'Identifier': {
      const definition = definitionOf(context, node);
      return definition && originOfDefinition(definition, follow);
    }
    case 'MemberExpression':
      return member(follow(node.object), keyOf(node.property, node.computed));
    case 'AwaitExpression':
      return follow(node.argument);
    case 'ImportExpression':
      return moduleOf(node.source);
    case 'NewExpression':
      return follow(node.callee);
    case 'CallExpression':
      if (node.callee.type === 'Identifier' && node.callee.name === 'require') return moduleOf(node.arguments[0]);
      return follow(node.callee) === 'util.promisify' ? follow(node.arguments[0]) : undefined;
    default:
      return undefined;
  }
}

export function isShTemplate(context: Rule.RuleContext, node: JsNode): node is JsNodeOf<'TaggedTemplateExpression'> {
  return node.type === 'TaggedTemplateExpression' && originOf(context, node.tag) === 'quahog.sh';
}

function originOfDefinition(
  definition: Scope.Definition,
  follow: (node: JsNode | null | undefined) => string | undefined,
): string | undefined {
  if (definition.type === 'ImportBinding') {
    const { node, parent } = definition;
    // TypeScript's `import cp = require('child_process')`
    if ('moduleReference' in node) return moduleOf((node.moduleReference as { expression?: JsNode }).expression);
    return member(moduleOf(parent.source), node.type === 'ImportSpecifier' ? keyOf(node.imported) : 'default');
  }
  if (definition.type !== 'Variable') return undefined;
  const { id, init } = definition.node;
  return id === definition.name ? follow(init) : member(follow(init), destructuredKeyOf(definition));
}

function moduleOf(source: JsNode | undefined): string | undefined {
  return stringOf(source)?.replace(/^node:/, '');
}

function member(origin: string | undefined, name: string | undefined): string | undefined {
  if (origin === undefined || name === undefined) return undefined;
  return name === 'default' ? origin : `${origin}.${name}`;
}
