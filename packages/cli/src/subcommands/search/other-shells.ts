import { findMatches, otherScriptsIn, type CompiledRule } from '@quahog/codemod';
import { byPosition, linesOf } from '@quahog/excerpts';
import { lineLocator, ShellError, type LineAndColumn, type Span } from '@quahog/lexer';
import { visiblePath } from '../../io/visible.js';
import type { ProjectFile } from '../../project/visit.js';

export interface Lookalike extends LineAndColumn {
  path: string;
}

/** Scripts for PowerShell and other shells are never edited. These are their lines that would match as sh. */
export function lookalikesIn({ text, path, name, options }: ProjectFile, rules: readonly CompiledRule[]): Lookalike[] {
  const places = otherScriptsIn(text, path, options).flatMap((script) =>
    [...linesOf(script.text)].flatMap((line) =>
      matchesInLine(line.text, rules).map(({ start, end }) =>
        script.locate({ start: line.start + start, end: line.start + end }),
      ),
    ),
  );
  const locate = lineLocator(text);
  return places.sort(byPosition).map(({ start }) => ({ path: name, ...locate(start) }));
}

function matchesInLine(line: string, rules: readonly CompiledRule[]): Span[] {
  try {
    const matches = rules.flatMap((rule) => findMatches(line, { ...rule, action: undefined }));
    return [...new Map(matches.map((match) => [match.start, match])).values()];
  } catch (error) {
    if (error instanceof ShellError) return [];
    throw error;
  }
}

export function reportLookalikes(lookalikes: readonly Lookalike[]): void {
  for (const { path, line, column } of lookalikes) {
    const place = `${visiblePath(path)}:${line}:${column}`;
    process.stderr.write(`quahog: notice: ${place} looks like a match, but is for another shell; check it yourself\n`);
  }
}
