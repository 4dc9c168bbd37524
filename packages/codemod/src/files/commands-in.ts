import { byPosition } from '@quahog/excerpts';
import { readerFor } from '@quahog/hosts';
import { asLimitError, checkLength } from '@quahog/lexer';
import { isForOtherShell } from './other-shells.js';
import type { CommandsInOptions, FileCommand } from './types.js';
import { commandsOf, type WrittenCommand } from './written-command.js';

/** The commands that a file holds, in its order. `path` only tells the kind of file; nothing is read from disk. */
export function commandsIn(text: string, path: string, options: CommandsInOptions = {}): FileCommand[] {
  const commands = commandReader(text, path, options)(text).filter(isListed);
  return commands.map(({ command }) => command).sort(byPosition);
}

/** Makes a function that reads the commands of this file, or of an edited version of it. */
export function commandReader(
  text: string,
  path: string,
  options: CommandsInOptions,
): (text: string) => WrittenCommand[] {
  const { shell, maxLength } = options;
  if (shell !== undefined && shell !== 'sh' && shell !== 'bash') throw new TypeError('shell must be sh or bash');
  const read = readerFor(text, path, options);
  checkLength(text, maxLength);
  return (version) => {
    try {
      return commandsOf(read(version, shell), version);
    } catch (error) {
      throw asLimitError(error);
    }
  };
}

/** Whether a command is one indeed: not prose, not blank, and not for another shell. */
export function isListed({ command, snippet }: WrittenCommand): boolean {
  return !snippet.origin?.isProse && command.source.trim() !== '' && !isForOtherShell(command);
}
