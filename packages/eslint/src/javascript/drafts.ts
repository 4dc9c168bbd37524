import type { Rule, Scope } from 'eslint';
import { branchesOf, MOST_STEPS } from './constants.js';
import { listOf, type List } from './lists.js';
import { contains, isBefore, methodCallOf, parentOf, stringOf, termsOf, withoutTypes, type JsNode } from './syntax.js';
import { isReassigned, variableOf, writesOf } from './variables.js';

/** One way in which a program may put a string together. */
export interface Draft {
  /** The expressions in order, and the text that `join` puts between them. */
  parts: (JsNode | string)[];
  /** Every part is sure to be there. That is not so for `if (verbose) command += ' -v'`. */
  isExact: boolean;
}

/** Reading a string anew at each use of a variable with more writes than this would take too long. */
const MOST_WRITES = 200;

/** The strings that an expression may stand for. */
export function draftsOf(context: Rule.RuleContext, expression: JsNode): Draft[] {
  return branchesOf(context, expression).flatMap((branch) => {
    const call = methodCallOf(branch);
    const node = call?.name === 'trim' ? withoutTypes(call.receiver) : branch;
    const variable = variableOf(context, node);
    return variable && isReassigned(variable) ? assembled(context, variable, node) : draftOf(context, node);
  });
}

export function joined({ items, isExact }: List, separator: string): Draft {
  return { parts: items.flatMap((item, index) => (index > 0 ? [separator, item] : item)), isExact };
}

function draftOf(context: Rule.RuleContext, node: JsNode): Draft {
  const call = methodCallOf(node);
  const list = call?.name === 'join' ? listOf(context, call.receiver) : undefined;
  const separator = stringOf(call?.args[0]);
  return list && separator !== undefined ? joined(list, separator) : { parts: [node], isExact: true };
}

/** What `=` and `+=` have made of a variable by the time of one use. */
function assembled(context: Rule.RuleContext, variable: Scope.Variable, use: JsNode): Draft[] {
  const writes = writesOf(variable);
  if (writes.length > MOST_WRITES) return [];
  const parameter = variable.defs.find(({ type }) => type === 'Parameter');
  let drafts: Draft[] = parameter ? [{ parts: [parameter.name], isExact: true }] : [];
  for (const { identifier, writeExpr: value } of writes) {
    const write = parentOf(identifier);
    if (!write || !value) continue;
    const appended = appendedBy(write, variable.name);
    const isSure = alwaysRunsBefore(write, use);
    if (appended) {
      for (const draft of drafts) {
        if (isBefore(write, use)) draft.parts.push(...appended);
        draft.isExact &&= isSure;
      }
    } else if (isBefore(write, use)) {
      const isWhole = write.type === 'AssignmentExpression' || write.type === 'VariableDeclarator';
      const fresh = branchesOf(context, isWhole ? value : use).map((branch) => draftOf(context, branch));
      drafts = [...(isSure ? [] : drafts), ...fresh].slice(-MOST_STEPS);
    }
  }
  return drafts;
}

/** What `name += text` or `name = name + text` adds. */
function appendedBy(write: JsNode, name: string): JsNode[] | undefined {
  if (write.type !== 'AssignmentExpression') return undefined;
  if (write.operator === '+=') return [write.right];
  const [first, ...others] = termsOf(write.right);
  return first?.type === 'Identifier' && first.name === name ? others : undefined;
}

/** A write that is a statement of its own, earlier in a block that also holds the use. */
function alwaysRunsBefore(write: JsNode, use: JsNode): boolean {
  const statement = parentOf(write);
  const isStatement = statement?.type === 'ExpressionStatement' || statement?.type === 'VariableDeclaration';
  const block = isStatement ? parentOf(statement) : undefined;
  if (!block || !/^(?:Program|BlockStatement|SwitchCase)$/.test(block.type)) return false;
  return contains(block, use) && isBefore(write, use);
}
