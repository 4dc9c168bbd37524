import { shellNamed, type LintShell } from '@quahog/hosts';
import type { Rule } from 'eslint';
import { originOf } from './origins.js';
import { initialValueOf, keyOf, type JsNode, type JsNodeOf } from './syntax.js';

export interface ExecCall {
  /** What the first argument stands for: several expressions, where a condition chooses among them. */
  commands: JsNode[];
  /** `usual` without a `shell` option, `hidden` if the options are not in sight, `other` if it cannot be linted. */
  shell: LintShell | 'usual' | 'hidden' | 'other';
}

export function execCallOf(context: Rule.RuleContext, call: JsNodeOf<'CallExpression'>): ExecCall | undefined {
  const [command, options] = call.arguments;
  const origin = originOf(context, call.callee);
  if (!command || (origin !== 'child_process.exec' && origin !== 'child_process.execSync')) return undefined;
  return { commands: branchesOf(context, command), shell: options ? shellOf(context, options) : 'usual' };
}

function branchesOf(context: Rule.RuleContext, argument: JsNode): JsNode[] {
  // A set takes each expression once, however the constants refer to each other.
  const values = new Set([initialValueOf(context, argument)]);
  for (const value of values) {
    if (value.type !== 'ConditionalExpression') continue;
    values.add(initialValueOf(context, value.consequent)).add(initialValueOf(context, value.alternate));
  }
  return [...values].filter(({ type }) => type !== 'ConditionalExpression');
}

function shellOf(context: Rule.RuleContext, argument: JsNode): ExecCall['shell'] {
  const options = initialValueOf(context, argument);
  if (options.type.endsWith('FunctionExpression') || options.type === 'Literal') return 'usual';
  if (options.type !== 'ObjectExpression') return 'hidden';
  const option = options.properties.findLast(
    (other) => other.type === 'Property' && keyOf(other.key, other.computed) === 'shell',
  );
  if (option?.type !== 'Property') {
    return options.properties.some(({ type }) => type === 'SpreadElement') ? 'hidden' : 'usual';
  }
  const shell = initialValueOf(context, option.value);
  if (shell.type !== 'Literal') return 'other';
  return typeof shell.value === 'string' ? (shellNamed(shell.value) ?? 'other') : 'usual';
}

export function isShTemplate(context: Rule.RuleContext, node: JsNode): node is JsNodeOf<'TaggedTemplateExpression'> {
  return node.type === 'TaggedTemplateExpression' && originOf(context, node.tag) === 'quahog.sh';
}
