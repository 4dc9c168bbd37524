import { ShellError } from 'quahog';
import { commandsIn, type FileCommand } from 'quahog/codemod';
import { lintFile, type Diagnostic } from 'quahog/lint';
import { attempt } from './attempt.js';
import type { Kind } from './kinds.js';

/** The page reads the text again after each change, and has to stay quick. */
const LONGEST_TEXT = 200_000;

/** The editor's text, read as one kind of file. A lone command counts as a script. */
export interface File {
  text: string;
  path: string;
  options: Pick<Kind, 'shell' | 'host'> & { maxLength: number };
  commands: FileCommand[];
  /** The error is that of a file that cannot be read at all, such as broken JSON. */
  findings: Diagnostic[] | ShellError;
}

export function readFile(text: string, { path, shell, host }: Kind): File {
  const options = { shell, host, maxLength: LONGEST_TEXT };
  const commands = attempt(() => commandsIn(text, path, options));
  const findings = attempt(() => lintFile(text, path, options));
  return { text, path, options, commands: commands instanceof ShellError ? [] : commands, findings };
}

/** The last command that starts by this offset, or else the first. */
export function commandAt({ commands }: File, offset: number): FileCommand | undefined {
  return commands.findLast(({ start }) => start <= offset) ?? commands[0];
}
