import { editFile, replaceMatches, type FileCommand, type Pattern } from '@quahog/codemod';
import { byPosition, lastStartingBy } from '@quahog/hosts';
import type { Span } from '@quahog/lexer';
import type { ProjectFile } from '../../project/visit.js';

export interface SkippedMatch extends Span {
  reason: string;
}

export interface RewrittenFile {
  output: string;
  replaced: number;
  skipped: SkippedMatch[];
}

export function rewriteFile({ text, path, options }: ProjectFile, pattern: Pattern): RewrittenFile {
  const skipped: SkippedMatch[] = [];
  /** The matches that were replaced in each command, from the first to the last. */
  const edited: (Span & { matches: Span[] })[] = [];
  const edit = (source: string, command: FileCommand) => {
    const rewritten = replaceMatches(source, pattern, options);
    for (const skip of rewritten.skipped) skipped.push({ ...command.locate(skip), reason: skip.reason });
    const matches = rewritten.replaced.map((match) => command.locate(match));
    if (matches[0]) edited.push({ start: matches[0].start, end: command.end, matches });
    return rewritten.output;
  };
  const { output, skipped: refused } = editFile(text, path, edit, options);

  // The file takes or refuses all the edits to one command.
  edited.sort(byPosition);
  for (const { start, end, reason } of refused) {
    const command = edited[lastStartingBy(edited, start)];
    const matches = command && start <= command.end ? command.matches.splice(0) : [];
    for (const match of matches.length > 0 ? matches : [{ start, end }]) skipped.push({ ...match, reason });
  }
  const replaced = edited.reduce((sum, { matches }) => sum + matches.length, 0);
  return { output, replaced, skipped: skipped.sort(byPosition) };
}
