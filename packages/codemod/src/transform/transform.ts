import { parse, readVisitor, walkSteps, type NodeInit, type ParseOptions } from '@quahog/ast';
import type { Node, SimpleCommand } from '@quahog/lexer';
import { print } from '@quahog/quote';
import { inheriting } from './layout.js';
import { Plan } from './plan.js';
import type { TransformVisit, TransformVisitor } from './types.js';

/** The source with the visitor's edits. All that the edits do not touch stays as it was written. */
export function transform(source: string, visitor: TransformVisitor, options?: ParseOptions): string {
  const { enter, exit } =
    typeof visitor === 'function' ? { enter: () => visitor, exit: undefined } : readVisitor<TransformVisit>(visitor);

  const call = (visit: TransformVisit, node: Node, ancestors: readonly Node[], plan: Plan) => {
    const words = node.type === 'SimpleCommand' ? [...(node.words ?? [])] : [];
    const result: unknown = visit.call(visitor, node, ancestors.at(-1), plan.editFor(ancestors, node));
    if (node.type === 'SimpleCommand') keepPlaces(words, node);
    if (typeof result === 'string') throw new TypeError('a visitor returns nodes, not text: build one with word()');
    if (typeof result === 'object' && result !== null && result !== node) {
      plan.replace(ancestors, node, [result].flat() as NodeInit[]);
    }
    return result;
  };
  const visitBefore: EditStep = (node, ancestors, plan) => {
    const visit = enter(node);
    return !visit || (call(visit, node, ancestors, plan) !== false && !plan.drops(node, ancestors.at(-1)));
  };
  const visitAfter: EditStep = (node, ancestors, plan) => {
    const visit = exit?.(node);
    if (!visit) return;
    plan.apply(ancestors.length);
    if (!plan.drops(node, ancestors.at(-1))) call(visit, node, ancestors, plan);
  };
  return editTree(source, visitBefore, options, visitAfter);
}

type EditStep = (node: Node, ancestors: readonly Node[], plan: Plan) => unknown;

/** Walks the tree of `source` and prints it as the plan leaves it. `enter` says whether to go into a node. */
export function editTree(source: string, enter: EditStep, options?: ParseOptions, exit?: EditStep): string {
  const root = parse(source, options);
  const plan = new Plan(source, root);
  walkSteps(root, {
    enter: (node, _, ancestors) => enter(node, ancestors, plan),
    exit: (node, _, ancestors) => exit?.(node, ancestors, plan),
  });
  plan.apply(0);
  return print(root, { quoting: 'preserve' });
}

/** After `command.words[1] = word('x')` the new word stands where the old one did. */
function keepPlaces(written: SimpleCommand['words'], command: SimpleCommand): void {
  if (written.length !== command.words?.length) return;
  command.words.forEach((word, index) => {
    const old = written[index];
    if (old && word !== old && word.before === undefined) command.words[index] = inheriting(word, old, command);
  });
}
