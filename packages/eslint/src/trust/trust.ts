import type { Rule } from 'eslint';
import { isShTemplate } from '../javascript/origins.js';
import { isRawTemplate, withoutTypes, type JsNode } from '../javascript/syntax.js';
import { inspectCall } from './calls.js';
import type { Inspection, Trust } from './inspection.js';
import { inspectMember, inspectVariable } from './variables.js';

/** A value may be made of many others, and each of those again. */
const MOST_EXPRESSIONS = 500;

/** What is known of the text that an expression yields. For an array or an object, that covers all that it holds. */
export function trustOf(context: Rule.RuleContext, expression: JsNode, quoters: readonly string[]): Trust {
  const sources = new Set([expression]);
  let trust: Trust = 'fixed';
  for (const source of sources) {
    const found = inspect(context, withoutTypes(source), quoters);
    if (found === 'unknown' || sources.size + found.length > MOST_EXPRESSIONS) return 'unknown';
    if (found === 'quoted') trust = found;
    if (typeof found !== 'string') for (const next of found) sources.add(next);
  }
  return trust;
}

function inspect(context: Rule.RuleContext, node: JsNode, quoters: readonly string[]): Inspection {
  switch (node.type) {
    case 'Literal':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return 'fixed';
    case 'TemplateLiteral':
      return node.expressions;
    case 'ArrayExpression':
      return node.elements.filter((item) => item !== null);
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return node.computed ? [node.key, node.value] : [node.value];
    case 'SpreadElement':
      return [node.argument];
    case 'Identifier':
      return inspectVariable(context, node);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right] : 'fixed';
    case 'MemberExpression':
      return inspectMember(context, node);
    case 'CallExpression':
      return inspectCall(context, node, quoters);
    default:
      if (isRawTemplate(node)) return [node.quasi];
      return isShTemplate(context, node) ? 'quoted' : 'unknown';
  }
}
