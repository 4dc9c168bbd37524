import type { Argument } from '../model/command.js';
import { byId, element, note } from './dom.js';

const MOST_CALLS = 20;
const MOST_ARGUMENTS = 200;

export function showArguments(calls: readonly Argument[][]): void {
  const lists: HTMLElement[] = calls.slice(0, MOST_CALLS).map(listOf);
  if (calls.length === 0) lists.push(note('There is no command with arguments.'));
  if (calls.length > MOST_CALLS)
    lists.push(note(`Only the first ${MOST_CALLS} of ${calls.length} commands are shown.`));
  byId('div', 'arguments').replaceChildren(...lists);
}

function listOf(args: readonly Argument[]): HTMLElement {
  const list = element('ol', '', ...args.slice(0, MOST_ARGUMENTS).map(itemOf));
  if (args.length > MOST_ARGUMENTS) list.append(element('li', 'note', `${args.length - MOST_ARGUMENTS} more`));
  return list;
}

function itemOf({ text, isExpanded }: Argument): HTMLElement {
  const item = element('li', '', text === '' ? element('i', 'note', 'empty') : element('code', '', text));
  return isExpanded ? Object.assign(item, { className: 'expanded', title: 'Expanded at run time' }) : item;
}
