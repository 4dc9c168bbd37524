import type { Rule, Scope } from 'eslint';
import { keyOf, type JsNode } from './syntax.js';

/** The variable that a name refers to, unless it is a global that the file does not declare. */
export function variableOf(context: Rule.RuleContext, node: JsNode): Scope.Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  for (let scope: Scope.Scope | null = context.sourceCode.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(node.name);
    if (variable) return variable.defs.length > 0 ? variable : undefined;
  }
  return undefined;
}

/** Remembers a fact about each variable, since finding one takes a look at every use. */
export function perVariable<Fact>(find: (variable: Scope.Variable) => Fact): (variable: Scope.Variable) => Fact {
  const facts = new WeakMap<Scope.Variable, Fact>();
  return (variable) => {
    if (!facts.has(variable)) facts.set(variable, find(variable));
    return facts.get(variable) as Fact;
  };
}

export const writesOf = perVariable((variable) => variable.references.filter((use) => use.isWrite()));

export const isReassigned = perVariable((variable) => writesOf(variable).some((use) => !use.init));

/** The one definition of a variable that is never assigned again. */
export function definitionOf(context: Rule.RuleContext, node: JsNode): Scope.Definition | undefined {
  const variable = variableOf(context, node);
  const [definition, other] = variable?.defs ?? [];
  return variable && !other && !isReassigned(variable) ? definition : undefined;
}

/** The key under which `const { key: name } = …` takes the value that it defines. */
export function destructuredKeyOf({ node, name }: Scope.Definition & { type: 'Variable' }) {
  const properties = node.id.type === 'ObjectPattern' ? node.id.properties : [];
  const property = properties.find((other) => other.type === 'Property' && other.value === name);
  return property?.type === 'Property' ? keyOf(property.key, property.computed) : undefined;
}
