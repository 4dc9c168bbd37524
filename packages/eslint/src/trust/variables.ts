import type { Rule, Scope } from 'eslint';
import { additionsTo, mayChange } from '../javascript/changes.js';
import { initialValueOf, isFrozen } from '../javascript/constants.js';
import { dottedNameOf, keyOf, methodCallOf, parentOf, type JsNode, type JsNodeOf } from '../javascript/syntax.js';
import { variableOf, writesOf } from '../javascript/variables.js';
import type { Inspection } from './inspection.js';
import { hasFixedType } from './types.js';

const isContainer = ({ type }: JsNode) => type === 'ArrayExpression' || type === 'ObjectExpression';

/** A member is as safe as its own value. Where that is not known, it is as safe as all that its object holds. */
export function inspectMember(context: Rule.RuleContext, node: JsNodeOf<'MemberExpression'>): Inspection {
  if (/^(?:length|pid)$/.test(keyOf(node.property, node.computed) ?? '')) return 'fixed';
  if (/^process\.(?:platform|arch|version)$/.test(dottedNameOf(node) ?? '')) return 'fixed';
  if (hasFixedType(context, node)) return 'fixed';
  const value = initialValueOf(context, node);
  return value === node ? [node.object] : [value];
}

/** A variable is as safe as everything that is assigned to it or pushed onto it. */
export function inspectVariable(context: Rule.RuleContext, node: JsNodeOf<'Identifier'>): Inspection {
  const variable = variableOf(context, node);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return node.name === 'undefined' ? 'fixed' : 'unknown';
  if ((definition.type as string) === 'TSEnumName' || hasFixedType(context, node)) return 'fixed';

  const assigned = writesOf(variable).flatMap(assignedBy);
  const sources = [...assigned, ...additionsTo(variable).flatMap(({ args }) => args)];
  if (definition.type === 'Parameter') {
    const list = listBehind(definition);
    return list ? [list, ...sources] : 'unknown';
  }
  if (definition.type !== 'Variable' || assigned.length === 0) return 'unknown';
  if (!isDefinedWhole(definition)) {
    const member = initialValueOf(context, node);
    return member === node ? sources : [member];
  }
  const isOpen = (value: JsNode) => isContainer(initialValueOf(context, value)) && !isFrozen(context, value);
  return mayChange(variable) && assigned.some(isOpen) ? 'unknown' : sources;
}

/** Not by destructuring or by a loop, where the expression that is assigned holds more than the value. */
function isDefinedWhole({ node, name, parent }: Scope.Definition): boolean {
  return node.id === name && !/^For(?:In|Of)Statement$/.test((parent && parentOf(parent)?.type) ?? '');
}

/** The text that a write brings in. `n++` and `n *= 2` bring none. */
function assignedBy({ identifier, writeExpr }: Scope.Reference): JsNode[] {
  const write = parentOf(identifier);
  const isArithmetic = write?.type === 'AssignmentExpression' && !/^(?:\+|\|\||&&|\?\?)?=$/.test(write.operator);
  return writeExpr && !isArithmetic ? [writeExpr] : [];
}

/** The list in `list.forEach((item) => …)`, for the parameter `item`. */
function listBehind({ node, name }: Scope.Definition): JsNode | undefined {
  const call = methodCallOf(parentOf(node));
  const isItem = call?.args[0] === node && node.params[0] === name;
  return isItem && /^(?:forEach|map|flatMap|filter|find|some|every)$/.test(call?.name ?? '')
    ? call?.receiver
    : undefined;
}
