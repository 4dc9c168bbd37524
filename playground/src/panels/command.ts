// The panels that are about one command of the file.
import { ShellError } from 'quahog';
import type { FileCommand } from 'quahog/codemod';
import type { Editor } from '../editor/editor.js';
import { readCommand } from '../model/command.js';
import { commandAt, type File } from '../model/file.js';
import { showArguments } from './arguments.js';
import { byId, shortened } from './dom.js';
import { showMinimal } from './minimal.js';
import { showQuoting } from './quoting.js';
import { showTree } from './tree.js';

let shown: FileCommand | undefined;

/** Lists the commands of a file. To choose one moves the cursor there. */
export function showCommandList({ commands, text }: File, editor: Editor): void {
  const choice = byId('select', 'file-command');
  const labelOf = ({ start, end }: FileCommand) => `${editor.lineAt(start)}: ${shortened(text.slice(start, end))}`;
  choice.replaceChildren();
  for (const command of commands) choice.add(new Option(labelOf(command)));
  choice.onchange = () => (editor.cursor = commands[choice.selectedIndex]?.start ?? 0);
  byId('div', 'file-commands').hidden = commands.length < 2;
}

export function showCommandAtCursor(file: File, editor: Editor): void {
  const found = commandAt(file, editor.cursor);
  if (found && found === shown) return;
  shown = found;
  if (found) byId('select', 'file-command').selectedIndex = file.commands.indexOf(found);

  const result = found && readCommand(found, file.text);
  // The findings panel shows such an error.
  const command = result instanceof ShellError ? undefined : result;
  showTree(command, editor);
  showArguments(command?.calls ?? []);
  showMinimal(command);
  showQuoting(command?.calls ?? []);
}
