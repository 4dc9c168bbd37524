import type { Rule } from 'eslint';
import type { LintShell } from '../engine/snippet.js';
import { shellNamed } from '../hosts/interpreters.js';
import { originOf } from './origins.js';
import { initialValueOf, keyOf, type JsNode, type JsNodeOf } from './syntax.js';

export interface ExecCall {
  /** The first argument, or what it stands for if it is a constant. */
  command: JsNode;
  /** `usual` without a `shell` option, and `other` for one that is unknown or cannot be linted. */
  shell: LintShell | 'usual' | 'other';
}

export function execCallOf(context: Rule.RuleContext, call: JsNodeOf<'CallExpression'>): ExecCall | undefined {
  const [command, options] = call.arguments;
  const origin = originOf(context, call.callee);
  if (!command || (origin !== 'child_process.exec' && origin !== 'child_process.execSync')) return undefined;
  return { command: initialValueOf(context, command), shell: options ? shellOf(context, options) : 'usual' };
}

function shellOf(context: Rule.RuleContext, argument: JsNode): ExecCall['shell'] {
  const options = initialValueOf(context, argument);
  if (options.type !== 'ObjectExpression') return 'usual';
  const option = options.properties.findLast(
    (other) => other.type === 'Property' && keyOf(other.key, other.computed) === 'shell',
  );
  if (option?.type !== 'Property') return 'usual';
  const shell = initialValueOf(context, option.value);
  if (shell.type !== 'Literal') return 'other';
  return typeof shell.value === 'string' ? (shellNamed(shell.value) ?? 'other') : 'usual';
}

export function isShTemplate(context: Rule.RuleContext, node: JsNode): node is JsNodeOf<'TaggedTemplateExpression'> {
  return node.type === 'TaggedTemplateExpression' && originOf(context, node.tag) === 'quahog.sh';
}
