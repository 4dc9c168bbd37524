import type { Rule } from 'eslint';
import { initialValueOf } from './constants.js';
import { isFunction, type JsNode } from './syntax.js';
import { definitionOf } from './variables.js';

/** Each expression that a function may return, if the function is written in this file. */
export function resultsOf(context: Rule.RuleContext, callee: JsNode): JsNode[] | undefined {
  const value = initialValueOf(context, callee);
  const definition = definitionOf(context, value);
  const node: JsNode = definition?.type === 'FunctionName' ? definition.node : value;
  if (!isFunction(node) || node.async || node.generator) return undefined;
  if (node.body.type !== 'BlockStatement') return [node.body];

  const results: JsNode[] = [];
  const pending: JsNode[] = [node.body];
  for (const inner of pending) {
    if (inner.type === 'ReturnStatement' && inner.argument) results.push(inner.argument);
    else for (const child of childrenOf(context, inner)) if (holdsStatements(child)) pending.push(child);
  }
  return results;
}

const holdsStatements = ({ type }: JsNode) => /Statement$|^(?:SwitchCase|CatchClause)$/.test(type);

function childrenOf({ sourceCode }: Rule.RuleContext, node: JsNode): JsNode[] {
  const fields = node as unknown as Record<string, JsNode | JsNode[] | null>;
  return (sourceCode.visitorKeys[node.type] ?? []).flatMap((key) => fields[key] ?? []);
}
