import { badUsage } from '../../failure.js';
import { isStandardInput, readText, type Input } from '../../io/input.js';
import type { EscapeFlags, ReadFlags, ShellFlags } from '../../options.js';

/** The text of one command, from the argument or from standard input. */
export async function readCommandLine(
  argument: string | undefined,
  { shell = 'posix', escape, maxLength }: ReadFlags & EscapeFlags & ShellFlags,
): Promise<Input> {
  if (shell !== 'posix' && escape) throw badUsage(`--escape cannot be used with --shell ${shell}`);
  const input = await readText(argument, maxLength);
  // The C runtime would take the line end of a file for part of the last argument.
  return shell === 'windows' && isStandardInput(argument)
    ? { ...input, text: input.text.replace(/\r?\n$/, '') }
    : input;
}
