import { shellNamed } from '@quahog/hosts';
import type { Rule } from 'eslint';
import { branchesOf, initialValueOf, propertyOf } from '../javascript/constants.js';
import { dottedNameOf, isFunction, stringOf, type JsNode } from '../javascript/syntax.js';
import type { ShellChoice } from './command.js';

/** One option from several objects, of which a later one overrides those before it. */
export function optionOf(
  context: Rule.RuleContext,
  objects: readonly JsNode[],
  name: string,
): JsNode | 'hidden' | undefined {
  const found = objects
    .filter((object) => !isNoOptions(initialValueOf(context, object)))
    .map((object) => propertyOf(context, object, name));
  return found.findLast((value) => typeof value === 'object') ?? found.find((value) => value === 'hidden');
}

/** A callback, or something that only keeps the place of the options. */
const isNoOptions = (node: JsNode) => isFunction(node) || node.type === 'Literal' || dottedNameOf(node) === 'undefined';

/** The shell of a function that always starts one, as `exec` does. */
export function chosenShell(context: Rule.RuleContext, objects: readonly JsNode[]): ShellChoice {
  const option = optionOf(context, objects, 'shell');
  return typeof option === 'object' ? shellIn(initialValueOf(context, option)) : (option ?? 'usual');
}

/**
 * The shell of a function that starts one only on request, as `spawn` does. `shell: isWindows` is no such request:
 * quotes that suit the shell would reach the program wherever there is none.
 */
export function requestedShell(context: Rule.RuleContext, objects: readonly JsNode[]): ShellChoice | undefined {
  const option = optionOf(context, objects, 'shell');
  const isSure = typeof option === 'object' && branchesOf(context, option).every(isTruthy);
  return isSure ? shellIn(initialValueOf(context, option)) : undefined;
}

function isTruthy(node: JsNode): boolean {
  if (node.type === 'LogicalExpression') return node.operator !== '&&' && isTruthy(node.right);
  return Boolean(node.type === 'Literal' ? node.value : stringOf(node));
}

export function shellIn(value: JsNode): ShellChoice {
  const name = stringOf(value);
  if (name !== undefined) return shellNamed(name) ?? 'other';
  return isNoOptions(value) ? 'usual' : 'other';
}
