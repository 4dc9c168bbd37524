import { differences, reachOf } from '@quahog/excerpts';
import { expectString, lineLocator } from '@quahog/lexer';
import { carryOut, type Intent, type Rewritten } from './carry-out.js';
import { commandReader } from './commands-in.js';
import { objectionTo } from './objections.js';
import type { CommandsInOptions, EditCommand, EditResult } from './types.js';
import type { WrittenCommand } from './written-command.js';

/** Gives each command of a file to `edit`, and writes back what has changed with the escapes of its place. */
export function editFile(text: string, path: string, edit: EditCommand, options: CommandsInOptions = {}): EditResult {
  if (typeof edit !== 'function') throw new TypeError('the edit must be a function');
  const { output, skipped } = editCommands(text, path, edit, options);
  const locate = lineLocator(text);
  return { output, skipped: skipped.map((skip) => ({ ...skip, ...locate(skip.start) })) };
}

/** The same, with the places of the edits that were made. */
export function editCommands(text: string, path: string, edit: EditCommand, options: CommandsInOptions): Rewritten {
  const intentFor = (written: WrittenCommand): Intent[] => {
    const { command } = written;
    const source = edit(command.source, command);
    expectString(source, 'what the edit returns');
    if (source === command.source) return [];
    const edits = differences(command.source, source);
    const refusal = objectionTo(source, written, { maxDepth: options.maxDepth, maxLength: options.maxLength });
    return [{ ...reachOf(edits), ...(refusal === undefined ? { edits } : { refusal }) }];
  };
  // Commands that share a string of the file may be written one after the other, but `edit` sees each only once.
  const intents: Intent[][] = [];
  return carryOut(text, commandReader(text, path, options), {
    plan: (written, part) => (intents[part] ??= intentFor(written)),
  });
}
