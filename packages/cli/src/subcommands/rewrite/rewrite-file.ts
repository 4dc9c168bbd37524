import { editFile, replaceMatches, type FileCommand, type Pattern } from '@quahog/codemod';
import { byPosition, lastStartingBy } from '@quahog/excerpts';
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

interface Attempt {
  output: string;
  replaced: Span[];
  skipped: SkippedMatch[];
  /** The matches of each command whose edit the file has refused as a whole. */
  refused: SkippedMatch[][];
}

/** Each trial reads the file again, so the trials stop after this many characters. The untried matches are skipped. */
const MOST_CHARACTERS = 1_000_000;
const MOST_TRIALS = 64;

/** A file takes or refuses all the edits to one command. The matches of a refused one are then tried one by one. */
export function rewriteFile(file: ProjectFile, pattern: Pattern): RewrittenFile {
  const first = attempt(file, pattern, () => true);
  const groups = first.refused.filter((matches) => matches.length > 1);
  const unfit = new Map(groups.flat().map((match) => [match.start, match]));
  const trials = Math.min(MOST_TRIALS, MOST_CHARACTERS / file.text.length);
  for (let trial = 0; trial < trials; trial++) {
    const tried = new Set(groups.flatMap((matches) => matches[trial]?.start ?? []));
    if (tried.size === 0) break;
    for (const { start } of attempt(file, pattern, ({ start }) => tried.has(start)).replaced) unfit.delete(start);
  }
  const last = groups.length === 0 ? first : attempt(file, pattern, ({ start }) => !unfit.has(start));
  const skipped = [...last.skipped, ...last.refused.flat(), ...unfit.values()];
  return { output: last.output, replaced: last.replaced.length, skipped: skipped.sort(byPosition) };
}

/** Replaces the matches that `only` picks by their place in the file. */
function attempt({ text, path, options }: ProjectFile, pattern: Pattern, only: (match: Span) => boolean): Attempt {
  const skipped: SkippedMatch[] = [];
  /** The matches that were replaced in each command, from the first to the last. */
  const edited: (Span & { matches: Span[] })[] = [];
  const edit = (source: string, { locate, end, mayBeForeign }: FileCommand) => {
    const rewritten = replaceMatches(source, pattern, {
      ...options,
      isTemplate: mayBeForeign,
      only: (match) => only(locate(match)),
    });
    for (const skip of rewritten.skipped) skipped.push({ ...locate(skip), reason: skip.reason });
    const matches = rewritten.replaced.map((match) => locate(match));
    if (matches[0]) edited.push({ start: matches[0].start, end, matches });
    return rewritten.output;
  };
  const { output, skipped: refusals } = editFile(text, path, edit, options);

  edited.sort(byPosition);
  const refused = refusals.map(({ start, end, reason }) => {
    const command = edited[lastStartingBy(edited, start)];
    const matches = command && start <= command.end ? command.matches.splice(0) : [];
    return (matches.length > 0 ? matches : [{ start, end }]).map((match) => ({ ...match, reason }));
  });
  return { output, replaced: edited.flatMap(({ matches }) => matches), skipped, refused };
}
