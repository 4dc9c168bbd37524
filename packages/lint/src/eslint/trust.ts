import type { Rule } from 'eslint';
import { isShTemplate } from './calls.js';
import { originOf } from './origins.js';
import { initialValueOf, keyOf, type JsNode, type JsNodeOf } from './syntax.js';

/** `fixed` is a number, or text that is written in the program. */
export type Trust = 'fixed' | 'quoted' | 'unknown';

const QUOTER =
  /^(?:quahog\.(?:quote|join|push|assignments|formatCommand)|(?:quahog\/)?(?:shell-quote[./]quote|shescape\.(?:Shescape\.)?quote)|quahog\/glib\.quote|shlex\.(?:quote|join))$/;

const GIVES_NUMBER = /^(?:Number|parseInt|parseFloat|BigInt|Date\.now|Math\.\w+)$/;

/** Constants may be defined in a circle, or each in terms of several others. */
const MOST_STEPS = 200;

/** What is known of the text that an expression yields. */
export function trustOf(context: Rule.RuleContext, expression: JsNode): Trust {
  const pending = [expression];
  let trust: Trust = 'fixed';
  for (let node = pending.pop(), steps = 0; node; node = pending.pop()) {
    const found = ++steps > MOST_STEPS ? 'unknown' : inspect(context, initialValueOf(context, node));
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
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right];
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right] : 'fixed';
    case 'MemberExpression':
      return keyOf(node.property, node.computed) === 'length' || keyOf(node.property, node.computed) === 'pid'
        ? 'fixed'
        : 'unknown';
    case 'CallExpression':
      return inspectCall(context, node);
    default:
      return isShTemplate(context, node) ? 'quoted' : 'unknown';
  }
}

function inspectCall(context: Rule.RuleContext, { callee }: JsNodeOf<'CallExpression'>): Trust {
  if (QUOTER.test(originOf(context, callee) ?? '') || joinsQuoted(context, callee)) return 'quoted';
  return GIVES_NUMBER.test(context.sourceCode.getText(callee)) ? 'fixed' : 'unknown';
}

/** `files.map(quote).join(' ')`, or the same with an arrow function. */
function joinsQuoted(context: Rule.RuleContext, callee: JsNode): boolean {
  if (callee.type !== 'MemberExpression' || keyOf(callee.property) !== 'join') return false;
  const list = callee.object;
  if (
    list.type !== 'CallExpression' ||
    list.callee.type !== 'MemberExpression' ||
    keyOf(list.callee.property) !== 'map'
  )
    return false;
  const [mapper] = list.arguments;
  const quoter =
    mapper?.type === 'ArrowFunctionExpression' && mapper.body.type === 'CallExpression' ? mapper.body.callee : mapper;
  return QUOTER.test(originOf(context, quoter) ?? '');
}
