import { parse } from '@quahog/ast';
import { normalizeLineEnds, type Excerpt } from '@quahog/excerpts';
import { isForWindows, readerFor } from '@quahog/hosts';
import type { CommandsInOptions, FileCommand } from './types.js';
import { commandsOf } from './written-command.js';

/** A host may not say which shell it uses. Text that looks like PowerShell or cmd and does not parse settles it. */
export function isForOtherShell({ source, host, mayBeForeign }: FileCommand): boolean {
  if (!mayBeForeign || host === 'shell-script' || !isForWindows(source)) return false;
  return parse(normalizeLineEnds(source).text, { tolerant: true, maxLength: Infinity }).errors.length > 0;
}

/** The scripts of a file that `commandsIn` leaves out because they are for another shell. */
export function otherScriptsIn(
  text: string,
  path: string,
  options: CommandsInOptions = {},
): Pick<Excerpt, 'text' | 'locate'>[] {
  const snippets = readerFor(text, path, options)(text, options.shell);
  const unknown = snippets.filter(({ shell, refusals }) => shell.runner === 'unknown' && !refusals?.length);
  const guessed = commandsOf(snippets, text).filter(({ command }) => isForOtherShell(command));
  return [
    ...unknown.map(({ excerpt }) => excerpt),
    ...guessed.map(({ command: { source, locate } }) => ({ text: source, locate })),
  ];
}
