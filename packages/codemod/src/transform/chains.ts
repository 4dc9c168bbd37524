import { asOneStatement, fitted, lineStartOf } from '@quahog/ast';
import type { AndOr, Gap, Node, Pipeline, Statement } from '@quahog/lexer';
import { commentsIn } from './layout.js';
import { refill, successors } from './lists.js';
import type { Change, Changes } from './types.js';

/** Edits a pipeline or an and-or list. An operand leaves with the operator before it; the first, with the one after. */
export function editChain(chain: Pipeline | AndOr, changes: Changes, outcome: Change): void {
  const joiner = chain.type === 'AndOr' ? '&&' : '|';
  const commands: Statement[] = [];
  const operators: string[] = [];
  /** The gaps of removed operands that hold comments. */
  let orphans: Exclude<Gap, string> = [];

  chain.commands.forEach((operand, index) => {
    const operator = chain.operators?.[index - 1] ?? joiner;
    const { before, after } = operand;
    const change = changes.get(operand);
    const nodes = change ? operandsFor(operand, change, chain, operator, outcome) : [operand];
    const [first] = nodes;
    const previous = commands.at(-1);
    if (!first) {
      if (typeof before === 'object') for (const piece of before) orphans.push(piece);
      if (previous) previous.after = after;
      return;
    }

    if (!previous) {
      for (const comment of [...commentsIn(orphans), ...commentsIn(first.before)]) outcome.before.push(comment);
      first.before = '';
    } else if (orphans.length > 0) {
      first.before = joinGaps(orphans, first.before);
    }
    orphans = [];
    nodes.forEach((node, position) => {
      if (commands.length > 0) operators.push(position === 0 ? operator : joiner);
      if (position > 0) node.before = lineStartOf(before);
      commands.push(node);
    });
  });
  outcome.after = [...commentsIn(orphans), ...outcome.after];
  refill(chain.commands, commands);
  refill<string>((chain.operators ??= []), operators);
}

function operandsFor(operand: Statement, change: Change, chain: Node, operator: string, outcome: Change): Statement[] {
  // A comment cannot be an operand, so it goes beside the whole chain.
  const withoutComments = (nodes: readonly Node[], comments: Node[]) => {
    const statements = fitted(nodes, chain, 'commands');
    comments.push(...statements.filter(({ type }) => type === 'Comment'));
    return statements.filter(({ type }) => type !== 'Comment');
  };
  const before = withoutComments(change.before, outcome.before);
  const replacement = asOneStatement(withoutComments(change.replacement ?? [operand], outcome.before));
  const after = withoutComments(change.after, outcome.after);

  const own = replacement ? [replacement] : [];
  const all = [...before, ...own, ...after];
  // In `a || b`, a new neighbour of `b` must not run, nor let `b` run, when `a` succeeds.
  const edit = operator === '||' && all.length > 1 ? { before: [], after: [], replacement: [allOf(all)] } : undefined;
  return successors(operand, edit ?? { before, after, replacement: own }, chain, 'commands') as Statement[];
}

function allOf(nodes: readonly Node[]): AndOr {
  const commands = nodes.map((node) => ({ ...node, before: undefined, after: undefined }) as Statement);
  return { type: 'AndOr', start: 0, end: 0, commands, operators: commands.slice(1).map(() => '&&') };
}

/** The first gap ends at the start of a line, which the second one's comments then take. */
function joinGaps(first: Exclude<Gap, string>, second: Gap | undefined): Gap {
  return [...first, ...commentsIn(second).flatMap((comment) => [comment, lineStartOf(second) ?? '\n'])];
}
