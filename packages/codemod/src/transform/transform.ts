import { parse, readVisitor, walkSteps, type NodeInit, type ParseOptions } from '@quahog/ast';
import { ShellError, type Node, type SimpleCommand } from '@quahog/lexer';
import { MAX_WRAPPERS } from '@quahog/semantic';
import { inheriting } from './layout.js';
import { NestedScripts, type EditScript } from './nested.js';
import { Plan } from './plan.js';
import type { TransformOptions, TransformVisit, TransformVisitor } from './types.js';

/** The source with the visitor's edits. All that the edits do not touch stays as it was written. */
export function transform(source: string, visitor: TransformVisitor, options: TransformOptions = {}): string {
  const { nested, dialect = 'bash', escape = '\\' } = options;
  if (nested && (dialect !== 'bash' || escape !== '\\'))
    throw new TypeError('nested needs the default dialect and escape');
  return transformInside([], source, visitor, options);
}

/** `outer` has the nodes around a script that a wrapper runs. */
function transformInside(
  outer: readonly Node[],
  source: string,
  visitor: TransformVisitor,
  options: TransformOptions,
): string {
  if (outer.filter(({ type }) => type === 'Script').length > MAX_WRAPPERS) {
    throw new ShellError('limit', `this has scripts inside more than ${MAX_WRAPPERS} others`);
  }
  const { enter, exit } =
    typeof visitor === 'function' ? { enter: () => visitor, exit: undefined } : readVisitor<TransformVisit>(visitor);
  const editScript: EditScript = (text, ancestors) => transformInside([...outer, ...ancestors], text, visitor, options);
  const nested = options.nested ? new NestedScripts(editScript, options) : undefined;
  const root = parse(source, options);
  const plan = new Plan(source, root);

  const call = (visit: TransformVisit, node: Node, inner: readonly Node[]) => {
    const ancestors = [...outer, ...inner];
    const words = node.type === 'SimpleCommand' ? [...(node.words ?? [])] : [];
    const result: unknown = visit.call(visitor, node, ancestors.at(-1), { ...plan.editFor(inner, node), ancestors });
    if (node.type === 'SimpleCommand') keepPlaces(words, node);
    if (typeof result === 'string') throw new TypeError('a visitor returns nodes, not text: build one with word()');
    if (typeof result === 'object' && result !== null && result !== node) {
      plan.replace(inner, node, [result].flat() as NodeInit[]);
    }
    return result;
  };
  walkSteps(root, {
    enter(node, parent, ancestors) {
      const visit = enter(node);
      if (visit && (call(visit, node, ancestors) === false || plan.drops(node, parent))) return false;
      if (node.type === 'SimpleCommand') nested?.enter(node, ancestors);
      return true;
    },
    exit(node, parent, ancestors) {
      const visit = exit?.(node);
      if (!visit) return;
      plan.apply(ancestors.length);
      if (!plan.drops(node, parent)) call(visit, node, ancestors);
    },
  });
  const output = plan.finish();
  return nested ? nested.edit(root, output) : output;
}

/** Walks the tree of `source` and prints it as the plan leaves it. `visit` says whether to go into a node. */
export function editTree(
  source: string,
  visit: (node: Node, ancestors: readonly Node[], plan: Plan) => boolean,
  options?: ParseOptions,
): string {
  const root = parse(source, options);
  const plan = new Plan(source, root);
  walkSteps(root, { enter: (node, _, ancestors) => visit(node, ancestors, plan) });
  return plan.finish();
}

/** After `command.words[1] = word('x')` the new word stands where the old one did. */
function keepPlaces(written: SimpleCommand['words'], command: SimpleCommand): void {
  if (written.length !== command.words?.length) return;
  command.words.forEach((word, index) => {
    const old = written[index];
    if (old && word !== old && word.before === undefined) command.words[index] = inheriting(word, old, command);
  });
}
