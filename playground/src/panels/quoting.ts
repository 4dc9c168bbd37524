import { join, ShellError, type QuoteShell } from 'quahog';
import { attempt } from '../model/attempt.js';
import type { Argument } from '../model/command.js';
import { byId, element, errorNote, shortened } from './dom.js';

const MOST_CHOICES = 200;

const SHELLS: Record<QuoteShell, string> = {
  posix: 'sh, Bash, zsh',
  fish: 'fish',
  csh: 'csh',
  cmd: 'cmd.exe',
  powershell: 'PowerShell',
  windows: 'CreateProcess',
};

export function showQuoting(calls: readonly Argument[][]): void {
  const lists = calls.slice(0, MOST_CHOICES).map((args) => args.map(({ text }) => text));
  const choice = byId('select', 'quoted-command');
  const chosen = choice.selectedIndex;
  choice.replaceChildren(...lists.map((args) => new Option(shortened(args.join(' ')))));
  if (chosen > 0 && chosen < lists.length) choice.selectedIndex = chosen;
  byId('div', 'quoted-choice').hidden = lists.length < 2;

  function showChosen(): void {
    const args = lists[choice.selectedIndex];
    byId('dl', 'quoting').replaceChildren(...(args ? rowsOf(args) : []));
  }
  choice.onchange = showChosen;
  showChosen();
}

function rowsOf(args: readonly string[]): HTMLElement[] {
  return Object.entries(SHELLS).flatMap(([shell, label]) => {
    const line = attempt(() => join(args, { shell: shell as QuoteShell }));
    const shown = line instanceof ShellError ? errorNote(line.message) : element('code', '', line);
    return [element('dt', '', label), element('dd', '', shown)];
  });
}
