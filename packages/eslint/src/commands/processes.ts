// The two shapes of call that child_process has, and that other libraries copy.
import { shellNamed } from '@quahog/hosts';
import { lookThrough } from '@quahog/semantic';
import type { Rule } from 'eslint';
import { initialValueOf } from '../javascript/constants.js';
import { draftsOf, joined } from '../javascript/drafts.js';
import { listOf, type List } from '../javascript/lists.js';
import { isFunction, stringOf, type JsNode } from '../javascript/syntax.js';
import type { Command } from './command.js';
import { chosenShell, requestedShell } from './shell-option.js';

/** `exec(command, options?)` */
export function execCommand(context: Rule.RuleContext, [command, options]: readonly JsNode[]): Command | undefined {
  const shell = chosenShell(context, options ? [options] : []);
  return command && { drafts: draftsOf(context, command), shell, values: 'pasted' };
}

/** `spawn(program, args?, options?)`. With a shell, the program and its arguments are joined by spaces, unquoted. */
export function spawnCommand(
  context: Rule.RuleContext,
  [program, second, third]: readonly JsNode[],
  defaults: readonly JsNode[] = [],
): Command | undefined {
  if (!program) return undefined;
  const [args, options] = second && isOptions(initialValueOf(context, second)) ? [undefined, second] : [second, third];
  const { items, isExact } = argumentsOf(context, args);
  const shell = requestedShell(context, options ? [...defaults, options] : defaults);
  if (!shell) return scriptCommand(context, [program, ...items]);
  const rest = joined({ items, isExact }, ' ').parts;
  const drafts = draftsOf(context, program).map((head) =>
    rest.length === 0 ? head : { parts: [...head.parts, ' ', ...rest], isExact: head.isExact && isExact },
  );
  return { drafts, shell, values: 'pasted' };
}

const isOptions = (node: JsNode) => node.type === 'ObjectExpression' || isFunction(node);

function argumentsOf(context: Rule.RuleContext, args: JsNode | undefined): List {
  const isAbsent = !args || args.type === 'Literal' || (args.type === 'Identifier' && args.name === 'undefined');
  return isAbsent ? { items: [], isExact: true } : (listOf(context, args) ?? { items: [args], isExact: true });
}

/** The script in a list of arguments such as `sudo bash -c SCRIPT`. */
export function scriptCommand(
  context: Rule.RuleContext,
  argv: readonly (JsNode | string | undefined)[],
): Command | undefined {
  const words = argv.map((word) => (typeof word === 'object' ? stringOf(initialValueOf(context, word)) : word));
  const [found] = lookThrough(words).scripts;
  const script = found && argv[found.index];
  if (typeof script !== 'object') return undefined;
  return { drafts: draftsOf(context, script), shell: shellNamed(found?.shell) ?? 'other', values: 'pasted' };
}
