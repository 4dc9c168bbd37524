import type { Rule } from 'eslint';
import { draftsOf } from '../javascript/drafts.js';
import type { JsNode } from '../javascript/syntax.js';
import { commandTextOf } from '../text/command-text.js';
import { trustOf } from './trust.js';

/** The unknown values that an unknown string is built from. One that the file does not build is its own culprit. */
export function culpritsOf(context: Rule.RuleContext, value: JsNode, quoters: readonly string[]): JsNode[] {
  const isUnknown = (node: JsNode) => trustOf(context, node, quoters) === 'unknown';
  const suspects = new Set([value]);
  const culprits: JsNode[] = [];
  for (const suspect of suspects) {
    const inner = operandsOf(context, suspect, isUnknown);
    if (inner.length === 0) culprits.push(suspect);
    for (const operand of inner) suspects.add(operand);
  }
  // Strings that are built only from each other have no innermost value.
  return culprits.length > 0 ? culprits : [value];
}

/** None if the string may also be an unknown value as a whole, as in `name ? `--name ${name}` : flags`. */
function operandsOf(context: Rule.RuleContext, node: JsNode, isUnknown: (node: JsNode) => boolean): JsNode[] {
  const operands: JsNode[] = [];
  for (const draft of draftsOf(context, node)) {
    const text = commandTextOf(context.sourceCode.text, draft);
    if (text) operands.push(...text.holes.map((hole) => hole.value).filter(isUnknown));
    else if (draft.parts.some((part) => typeof part !== 'string' && isUnknown(part))) return [];
  }
  return operands;
}
