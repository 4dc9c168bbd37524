import type { Rule } from 'eslint';
import { isShTemplate } from './calls.js';
import { originOf } from './origins.js';
import { definitionOf, initialValueOf, keyOf, receiverOf, withoutTypes, type JsNode, type JsNodeOf } from './syntax.js';

/** `fixed` is a number, or text that is written in the program. */
export type Trust = 'fixed' | 'quoted' | 'unknown';

const QUOTER =
  /^(?:quahog\.(?:quote|join|push|assignments|formatCommand)|(?:quahog\/)?(?:shell-quote[./]quote|shescape\.(?:Shescape\.)?quote(?:All)?)|quahog\/glib\.quote|shlex\.(?:quote|join))$/;

const GIVES_NUMBER = /^(?:Number|parseInt|parseFloat|BigInt|Date\.now|Math\.\w+)$/;

/** Constants may be defined in a circle, or each in terms of several others. */
const MOST_STEPS = 200;

/** What is known of the text that an expression yields. */
export function trustOf(context: Rule.RuleContext, expression: JsNode): Trust {
  const pending = [expression];
  let trust: Trust = 'fixed';
  for (let node = pending.pop(), steps = 0; node; node = pending.pop()) {
    const value = initialValueOf(context, node);
    // A constant that holds a list does not keep items from being added to it.
    const mayHaveGrown = value.type === 'ArrayExpression' && value !== withoutTypes(node);
    const found = ++steps > MOST_STEPS || mayHaveGrown ? 'unknown' : inspect(context, value);
    if (found === 'unknown') return found;
    if (found === 'quoted') trust = found;
    if (Array.isArray(found)) pending.push(...found.slice(0, MOST_STEPS));
  }
  return trust;
}

/** A verdict, or the expressions that the text is made of. */
function inspect(context: Rule.RuleContext, node: JsNode): Trust | JsNode[] {
  switch (node.type) {
    case 'Literal':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return 'fixed';
    case 'TemplateLiteral':
      return node.expressions;
    case 'ArrayExpression':
      return node.elements.filter((item) => item !== null);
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
      return /^(?:length|pid)$/.test(keyOf(node.property, node.computed) ?? '') ? 'fixed' : 'unknown';
    case 'CallExpression':
      return inspectCall(context, node);
    default:
      return isShTemplate(context, node) ? 'quoted' : 'unknown';
  }
}

/** A variable that is no constant may be a number by its type, or go through a list that is written out. */
function inspectVariable(context: Rule.RuleContext, node: JsNodeOf<'Identifier'>): Trust | JsNode[] {
  const definition = definitionOf(context, node);
  const name: object = definition?.name ?? {};
  const annotation = 'typeAnnotation' in name ? (name.typeAnnotation as JsNode | undefined) : undefined;
  if (annotation && /^:\s*(?:number|bigint|boolean)$/.test(context.sourceCode.getText(annotation))) return 'fixed';
  if (definition?.type !== 'Variable' || definition.node.id !== definition.name) return 'unknown';
  const loop = (definition.parent as Rule.Node).parent;
  const list =
    loop?.type === 'ForOfStatement' && loop.left === definition.parent ? withoutTypes(loop.right) : undefined;
  return list?.type === 'ArrayExpression' ? [list] : 'unknown';
}

function inspectCall(context: Rule.RuleContext, call: JsNodeOf<'CallExpression'>): Trust | JsNode[] {
  const [argument] = call.arguments;
  const joined = receiverOf(call, 'join');
  // In `files.map(quote)` and `files.map((file) => quote(file))`, the function makes each item.
  const mapper = receiverOf(call, 'map') && argument;
  const maker =
    mapper?.type === 'ArrowFunctionExpression' && mapper.body.type === 'CallExpression' ? mapper.body.callee : mapper;
  if (QUOTER.test(originOf(context, maker ?? call.callee) ?? '')) return 'quoted';
  if (joined) return [joined, ...call.arguments];
  return GIVES_NUMBER.test(context.sourceCode.getText(call.callee)) ? 'fixed' : 'unknown';
}
