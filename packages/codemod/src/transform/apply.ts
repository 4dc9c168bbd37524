import { asOneStatement, fitted, holdsStatements, isNode } from '@quahog/ast';
import type { Gap, Node } from '@quahog/lexer';
import { editChain } from './chains.js';
import { inheriting, placed, type Item } from './layout.js';
import { editLines } from './lines.js';
import { editList, refill } from './lists.js';
import type { Change, Changes } from './types.js';

/** The single children that a node can do without. */
const OPTIONAL = new Set(['Parameter.subscript', 'Assignment.subscript', 'Coproc.name']);

/** Carries out the changes to the children of `parent`, and gives what follows from them for `parent` itself. */
export function applyChanges(parent: Node, changes: Changes, isMultiline: boolean): Change {
  const outcome: Change = { before: [], after: [] };
  for (const gap of gapsOf(parent)) editComments(gap, parent, changes);

  for (const [field, value] of Object.entries(parent) as [string, unknown][]) {
    if (isNode(value)) editField(parent, field, value, changes, outcome);
    if (!Array.isArray(value) || field === 'before' || field === 'after') continue;
    if (!value.some((item) => changes.has(item))) continue;
    if (parent.type === 'Pipeline' || parent.type === 'AndOr') editChain(parent, changes, outcome);
    else if (
      holdsStatements(parent, field) ||
      parent.type === 'ArrayValue' ||
      `${parent.type}.${field}` === 'Case.items'
    )
      editLines(parent, field, value, changes, isMultiline);
    else editList(parent, field, value, changes);
  }
  if (isEmptied(parent)) outcome.replacement = [];
  return outcome;
}

function editField(parent: Node, field: string, child: Item, changes: Changes, outcome: Change): void {
  const change = changes.get(child);
  if (!change) return;
  const nodes = fitted(change.replacement ?? [child], parent, field);
  // `!`, `time`, `&` and `coproc` go with their command: what is put beside it, or done to it, applies to the whole.
  if (field === 'command') {
    Object.assign(outcome, { before: change.before, after: change.after }, nodes.length === 0 && { replacement: [] });
    if (nodes.length === 0) return;
  } else if (holdsStatements(parent, field)) {
    nodes.unshift(...fitted(change.before, parent, field));
    nodes.push(...fitted(change.after, parent, field));
  } else if (change.before.length + change.after.length > 0 || nodes.length > 1) {
    throw new TypeError(`the ${field} of a ${parent.type} is one node, not a list`);
  }

  const node = holdsStatements(parent, field) ? asOneStatement(nodes) : nodes[0];
  if (node === child) return;
  if (node) Object.assign(parent, { [field]: inheriting(node, child, parent) });
  else if (OPTIONAL.has(`${parent.type}.${field}`)) Reflect.deleteProperty(parent, field);
  else throw new TypeError(`a ${parent.type} cannot do without its ${field}`);
}

function isEmptied(node: Node): boolean {
  switch (node.type) {
    case 'SimpleCommand':
      return [node.assignments, node.words, node.redirects].every((list) => !list?.length);
    case 'Pipeline':
    case 'AndOr':
      return node.commands.length === 0;
    case 'If':
      return node.clauses.length === 0;
    case 'CaseItem':
      return node.patterns.length === 0;
    default:
      return false;
  }
}

/** The gaps whose comments the walk gives to `parent`: those in its own layout, and those around its children. */
function gapsOf(parent: Node): Exclude<Gap, string>[] {
  const children: Item[] = Object.values(parent).flat().filter(isNode);
  const own: (Gap | undefined)[] = 'layout' in parent ? Object.values(parent.layout ?? {}) : [];
  return [...own, ...children.flatMap(({ before, after }) => [before, after])].filter((gap) => Array.isArray(gap));
}

function editComments(gap: Exclude<Gap, string>, parent: Node, changes: Changes): void {
  const pieces: (string | Node)[] = [];
  for (const piece of gap) {
    const change = typeof piece === 'string' ? undefined : changes.get(piece);
    if (typeof piece === 'string' || !change) {
      pieces.push(piece);
      continue;
    }
    const comments = fitted([...change.before, ...(change.replacement ?? [piece]), ...change.after], parent, 'gap');
    const last = pieces.at(-1);
    // A removed comment takes its line with it, or the blanks before it where it shares the line.
    if (comments.length === 0 && typeof last === 'string') pieces[pieces.length - 1] = last.replace(/\n?[ \t]*$/, '');
    pieces.push(...comments.map((comment) => placed(comment, piece, parent)));
  }
  refill<string | Node>(gap, pieces);
}
