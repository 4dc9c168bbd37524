import { parse, type ParseOptions } from '@quahog/ast';
import type { Node, SimpleCommand } from '@quahog/lexer';
import { print } from '@quahog/quote';
import { walkWithAncestors } from '@quahog/semantic';
import { inheriting } from './layout.js';
import { Plan } from './plan.js';
import type { TransformVisit, TransformVisitor } from './types.js';

/** The source with the visitor's edits. All that the edits do not touch stays as it was written. */
export function transform(source: string, visitor: TransformVisitor, options?: ParseOptions): string {
  const visit = asFunction(visitor);
  const visitWithVerbs = (node: Node, ancestors: readonly Node[], plan: Plan) => {
    const edit = plan.editFor(ancestors, node);
    const words = node.type === 'SimpleCommand' ? [...node.words] : [];
    const result: unknown = visit(node, ancestors.at(-1), edit);
    if (node.type === 'SimpleCommand') keepPlaces(words, node);
    if (typeof result === 'string') throw new TypeError('a visitor returns nodes, not text: build one with word()');
    if (typeof result === 'object' && result !== null && result !== node) {
      plan.replace(ancestors, node, [result].flat() as Node[]);
    }
    return result !== false && !plan.drops(node);
  };
  return editTree(source, visitWithVerbs, options);
}

/** Walks the tree of `source` and prints it as the plan leaves it. `visit` says whether to go into a node. */
export function editTree(
  source: string,
  visit: (node: Node, ancestors: readonly Node[], plan: Plan) => boolean,
  options?: ParseOptions,
): string {
  const tree = parse(source, options);
  const plan = new Plan(source);
  walkWithAncestors(tree, (node, ancestors) => visit(node, ancestors, plan));
  return print(plan.apply(tree), { quoting: 'preserve' });
}

function asFunction(visitor: TransformVisitor): TransformVisit {
  if (typeof visitor === 'function') return visitor;
  if (typeof visitor !== 'object' || visitor === null) throw new TypeError('a visitor is a function or an object');
  return (node, parent, edit) => (visitor[node.type] as TransformVisit | undefined)?.(node, parent, edit);
}

/** After `command.words[1] = word('x')` the new word stands where the old one did. */
function keepPlaces(written: SimpleCommand['words'], command: SimpleCommand): void {
  if (written.length !== command.words.length) return;
  command.words.forEach((word, index) => {
    const old = written[index];
    if (old && word !== old && word.before === undefined) command.words[index] = inheriting(word, old, command);
  });
}
