import { print, ShellError } from 'quahog';
import { attempt } from '../model/attempt.js';
import type { Command } from '../model/command.js';
import { block, byId, errorNote, note } from './dom.js';

export function showMinimal(command: Command | undefined): void {
  byId('div', 'minimal').replaceChildren(contentOf(command));
}

function contentOf(command: Command | undefined): HTMLElement {
  if (!command?.source.trim()) return note('There is no command.');
  if (command.script.errors.length > 0) return note('A command with a syntax error is left as it is.');
  const minimal = attempt(() => print(command.script, { quoting: 'minimal' }));
  return minimal instanceof ShellError ? errorNote(minimal.message) : block(command.reveal(minimal));
}
