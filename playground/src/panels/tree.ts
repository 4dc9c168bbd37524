import { walk, type Node, type Span } from 'quahog';
import type { Editor } from '../editor/editor.js';
import type { Command } from '../model/command.js';
import { byId, element, shortened } from './dom.js';

const MOST_ROWS = 1000;

export function showTree(command: Command | undefined, editor: Editor): void {
  const tree = byId('ul', 'tree');
  const rows = command ? rowsOf(command, editor) : [];
  tree.replaceChildren(...rows.slice(0, MOST_ROWS));
  byId('p', 'tree-note').textContent = rows.length > MOST_ROWS ? `Only the first ${MOST_ROWS} nodes are shown.` : '';

  // The tree is one stop for Tab, and the arrow keys move within it.
  if (rows[0]) rows[0].tabIndex = 0;
  tree.onkeydown = (event) => {
    const row = event.target as HTMLElement;
    const targets: Record<string, Element | null | undefined> = {
      ArrowDown: row.nextElementSibling,
      ArrowUp: row.previousElementSibling,
      Home: tree.firstElementChild,
      End: tree.lastElementChild,
    };
    const target = targets[event.key];
    if (target !== undefined) event.preventDefault();
    if (target instanceof HTMLElement) target.focus();
  };
  tree.onpointerleave = () => editor.mark(undefined);
}

function rowsOf({ script, source, locate, reveal }: Command, editor: Editor): HTMLElement[] {
  const rows: HTMLElement[] = [];
  const depths = new Map<Node | undefined, number>();
  walk(script, (node, parent) => {
    if (rows.length > MOST_ROWS) return false;
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(node, depth);
    const text = element('code', '', shortened(reveal(source.slice(node.start, node.end))));
    const field = element('span', 'note', parent ? `${fieldOf(node, parent)} ` : '');
    const row = element('li', '', field, element('b', node.type === 'Invalid' ? 'error' : '', node.type), ' ', text);
    rows.push(asTreeItem(row, depth, () => locate(node), editor));
    // Most words are one literal, which needs no row of its own.
    return isPlainWord(node) ? false : undefined;
  });
  return rows;
}

const isPlainWord = (node: Node) =>
  node.type === 'Word' && node.parts.length === 1 && node.parts[0]?.type === 'Literal';

function fieldOf(node: Node, parent: Node): string {
  const holds = (value: unknown) => value === node || (Array.isArray(value) && value.includes(node));
  return Object.entries(parent).find(([, value]) => holds(value))?.[0] ?? '';
}

function asTreeItem(row: HTMLElement, depth: number, place: () => Span, editor: Editor): HTMLElement {
  Object.assign(row, { role: 'treeitem', ariaLevel: String(depth + 1), tabIndex: -1 });
  row.style.setProperty('--depth', String(depth));
  row.onpointerenter = () => editor.mark(place());
  row.onblur = () => editor.mark(undefined);
  row.onfocus = () => {
    row.parentElement?.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
    row.tabIndex = 0;
    editor.mark(place());
  };
  return row;
}
