import type { Rule } from 'eslint';
import { additionsTo } from './changes.js';
import { initialValueOf } from './constants.js';
import { isBefore, methodCallOf, withoutTypes, type JsNode } from './syntax.js';
import { variableOf } from './variables.js';

export interface List {
  items: JsNode[];
  /** Every item is sure to be there, in this order. */
  isExact: boolean;
}

/** The items of an array that is written out, with those pushed onto it so far. A spread stays one item. */
export function listOf(context: Rule.RuleContext, expression: JsNode): List | undefined {
  const call = methodCallOf(initialValueOf(context, expression));
  const node = withoutTypes(call?.name === 'filter' ? call.receiver : expression);
  const array = initialValueOf(context, node);
  if (array.type !== 'ArrayExpression') return undefined;
  const variable = variableOf(context, node);
  const additions = variable ? additionsTo(variable) : [];
  const pushed = additions.flatMap(({ name, args }) => (name === 'push' ? args : []));
  return {
    items: [...array.elements.filter((item) => item !== null), ...pushed.filter((item) => isBefore(item, node))],
    isExact: !call && additions.length === 0,
  };
}
