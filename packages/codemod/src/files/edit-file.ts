import { applyChecked, byPosition, differences, reachOf, type Change, type Version } from '@quahog/excerpts';
import { expectString, lineLocator, ShellError, type Span } from '@quahog/lexer';
import { commandReader, listed } from './commands-in.js';
import { objectionTo } from './objections.js';
import type { CommandsInOptions, EditCommand, EditResult, FileCommand } from './types.js';
import type { WrittenCommand } from './written-command.js';

/** The new source for a command. Its `index` finds the command again in each later version of the file. */
interface Target {
  index: number;
  source: string;
}

type Planned = Change<WrittenCommand> & { target: Target };

/** Gives each command of a file to `edit`, and writes back what has changed with the escapes of its place. */
export function editFile(text: string, path: string, edit: EditCommand, options: CommandsInOptions = {}): EditResult {
  if (typeof edit !== 'function') throw new TypeError('the edit must be a function');
  const read = commandReader(text, path, options);
  const commands = read(text);
  const indexes = new Map(commands.map((written, index) => [written, index]));
  const skipped: (Span & { reason: string })[] = [];

  const targets = listed(commands).flatMap((written): Target[] => {
    const { command } = written;
    try {
      const source = edit(command.source, command);
      expectString(source, 'what the edit returns');
      if (source === command.source) return [];
      const reason = objectionTo(source, written, { maxDepth: options.maxDepth, maxLength: options.maxLength });
      if (reason === undefined) return [{ index: indexes.get(written) ?? -1, source }];
      skipped.push({ ...placeOfEdit(command, source), reason });
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      skipped.push({ ...placeOfError(command, error), reason: error.message });
    }
    return [];
  });

  const { output, failed } = writeAll({ text, parts: commands }, targets, read);
  for (const { index, source } of failed) {
    const command = commands[index]?.command;
    if (command) skipped.push({ ...placeOfEdit(command, source), reason: reasonOfFailure(command, source) });
  }
  const locate = lineLocator(text);
  return { output, skipped: skipped.sort(byPosition).map((skip) => ({ ...skip, ...locate(skip.start) })) };
}

/** Commands that share a string of the file may have to be written one after the other. */
function writeAll(
  first: Version<WrittenCommand>,
  targets: readonly Target[],
  read: (text: string) => WrittenCommand[],
) {
  const failed: Target[] = [];
  let version = first;
  for (let waiting = targets; waiting.length > 0;) {
    const changes: Planned[] = [];
    for (const target of waiting) {
      const part = version.parts[target.index];
      const edits = part?.write(target.source);
      if (part && edits) changes.push({ part, edits, target });
      else failed.push(target);
    }
    const outcome = applyChecked(version, changes, { read, isAsMeant });
    for (const { target } of outcome.refused) failed.push(target);
    waiting = outcome.deferred.map(({ target }) => target);
    version = outcome.version;
  }
  return { output: version.text, failed };
}

function isAsMeant(before: WrittenCommand, after: WrittenCommand, [change]: readonly Planned[]): boolean {
  if (before.isList !== after.isList) return false;
  if (!change) return after.command.source === before.command.source;
  return after.meaningOf(after.command.source) === before.meaningOf(change.target.source);
}

function reasonOfFailure({ source: before }: FileCommand, source: string): string {
  const addsLine = source.split('\n').length > before.split('\n').length;
  return addsLine
    ? 'the file cannot hold a new line here'
    : 'the edited command would be read differently in this file';
}

function placeOfEdit(command: FileCommand, source: string): Span {
  return command.locate(reachOf(differences(command.source, source)));
}

function placeOfError(command: FileCommand, { start, end = start }: ShellError): Span {
  const isInSource = start !== undefined && end !== undefined && end <= command.source.length;
  return isInSource ? command.locate({ start, end }) : { start: command.start, end: command.end };
}
