import type { Rule } from 'eslint';
import { mayChange } from './changes.js';
import { dottedNameOf, keyOf, withoutTypes, type JsNode, type JsNodeOf } from './syntax.js';
import { definitionOf, destructuredKeyOf, variableOf } from './variables.js';

/** Constants may be defined in a circle. No honest definition takes this many steps. */
export const MOST_STEPS = 12;

const isFreezing = (node: JsNode) => node.type === 'CallExpression' && dottedNameOf(node.callee) === 'Object.freeze';

/** Whether an expression is wrapped in `Object.freeze` or marked `as const`. */
export function isFrozen(context: Rule.RuleContext, node: JsNode): boolean {
  for (let outer = node; outer !== withoutTypes(node) && 'expression' in outer; outer = outer.expression as JsNode) {
    const type = 'typeAnnotation' in outer ? (outer.typeAnnotation as JsNode) : undefined;
    if (type && context.sourceCode.getText(type) === 'const') return true;
  }
  return isFreezing(withoutTypes(node));
}

/** The expression that a constant, or a member of a constant object, stands for. Any other stands for itself. */
export function initialValueOf(context: Rule.RuleContext, node: JsNode): JsNode {
  return new Resolver(context).valueOf(node, false);
}

/** The value that an object gives to a key: `hidden` if the object, or one spread into it, is not written out. */
export function propertyOf(context: Rule.RuleContext, object: JsNode, key: string): JsNode | 'hidden' | undefined {
  return new Resolver(context).propertyOf(object, key, false);
}

const isMethod = (node: JsNode) => node.type === 'Property' && node.value.type === 'FunctionExpression';

function valueFor(key: string, property: JsNodeOf<'Property'>): JsNode | 'hidden' | undefined {
  const ownKey = keyOf(property.key, property.computed);
  if (ownKey === undefined) return 'hidden';
  return ownKey === key ? property.value : undefined;
}

/** Follows names to their values. With `mustLast`, it stops at whatever may have changed since it was written. */
class Resolver {
  private stepsLeft = MOST_STEPS * MOST_STEPS;

  constructor(private readonly context: Rule.RuleContext) {}

  valueOf(expression: JsNode, mustLast: boolean): JsNode {
    const node = withoutTypes(expression);
    const next = this.stepsLeft-- > 0 ? this.stepFrom(node, mustLast) : undefined;
    return next && next !== 'hidden' ? this.valueOf(next, mustLast) : node;
  }

  propertyOf(expression: JsNode, key: string, mustLast: boolean): JsNode | 'hidden' | undefined {
    const object = this.valueOf(expression, mustLast);
    if (object.type !== 'ObjectExpression') return 'hidden';
    // A method may assign to `this`.
    if (mustLast && object.properties.some(isMethod)) return 'hidden';
    let isHidden = false;
    for (const property of object.properties.toReversed()) {
      const found =
        property.type === 'Property' ? valueFor(key, property) : this.propertyOf(property.argument, key, mustLast);
      if (found && (found !== 'hidden' || mustLast)) return found;
      isHidden ||= found === 'hidden';
    }
    return isHidden ? 'hidden' : undefined;
  }

  private stepFrom(node: JsNode, mustLast: boolean): JsNode | 'hidden' | undefined {
    if (node.type === 'CallExpression') return isFreezing(node) ? node.arguments[0] : undefined;
    if (node.type === 'MemberExpression') return this.memberOf(node.object, keyOf(node.property, node.computed));

    const variable = variableOf(this.context, node);
    const definition = definitionOf(this.context, node);
    if (!variable || definition?.type !== 'Variable' || !definition.node.init) return undefined;
    const { id, init } = definition.node;
    if (mustLast && mayChange(variable) && !isFrozen(this.context, init)) return undefined;
    return id === definition.name ? init : this.memberOf(init, destructuredKeyOf(definition));
  }

  private memberOf(object: JsNode, key: string | undefined): JsNode | 'hidden' | undefined {
    return key === undefined ? undefined : this.propertyOf(object, key, true);
  }
}

/** Each expression that `a ? b : c` may give. Any other expression is a list of one. */
export function branchesOf(context: Rule.RuleContext, node: JsNode): JsNode[] {
  // A set takes each expression once, however the constants refer to each other.
  const values = new Set([initialValueOf(context, node)]);
  for (const value of values) {
    if (value.type !== 'ConditionalExpression') continue;
    values.add(initialValueOf(context, value.consequent)).add(initialValueOf(context, value.alternate));
  }
  return [...values].filter(({ type }) => type !== 'ConditionalExpression');
}
