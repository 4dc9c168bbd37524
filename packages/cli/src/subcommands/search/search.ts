import { commandsIn, findMatches, type Pattern } from '@quahog/codemod';
import { byPosition } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { colorsFor } from '../../io/colors.js';
import { framesOf } from '../../io/frame.js';
import { jsonText } from '../../io/json-text.js';
import { writeOutput } from '../../io/output.js';
import { regionLocator, type Region } from '../../io/regions.js';
import { visiblePath } from '../../io/visible.js';
import { counted } from '../../project/outcomes.js';
import { Project } from '../../project/project.js';
import { visitFiles, type ProjectFile } from '../../project/visit.js';
import { lookalikesIn, reportLookalikes } from './other-shells.js';
import { hintFor, patternOf } from './pattern.js';
import type { SearchFlags } from './register.js';
import { exitCodeOf, inFile, reportSummary, unreadFiles } from './results.js';

interface FileMatch extends Span, Region {
  path: string;
  /** As it is written in the file, like each capture. */
  text: string;
  captures: Record<string, string>;
}

export async function runSearch(text: string, paths: string[], flags: SearchFlags): Promise<void> {
  const pattern = patternOf(text);
  const outcomes = await visitFiles(paths, new Project(flags), (file) => {
    const matches = matchesInFile(file, pattern);
    const shown = flags.format === 'text' ? framed(file, matches) : '';
    return { matches, shown, otherShells: lookalikesIn(file, pattern) };
  });
  const results = outcomes.flatMap(({ result }) => (result?.matches.length ? result : []));
  const matches = results.flatMap((result) => result.matches);
  const otherShells = outcomes.flatMap(({ result }) => result?.otherShells ?? []);

  if (flags.format === 'json') {
    writeOutput(jsonText({ matches, otherShells, ...unreadFiles(outcomes) }));
  } else {
    for (const { shown } of results) writeOutput(shown);
    reportLookalikes(otherShells);
    const total = `${counted(matches.length, 'match', 'matches')} in ${counted(results.length, 'file')}.`;
    const read = outcomes.filter(({ result }) => result).length;
    if (matches.length > 0) reportSummary(outcomes, total);
    else reportSummary(outcomes, `No match in ${counted(read, 'file')}.`, ...hintFor(pattern));
  }
  process.exitCode = exitCodeOf(outcomes, matches.length > 0);
}

function matchesInFile({ text, path, name, options }: ProjectFile, pattern: Pattern): FileMatch[] {
  const regionOf = regionLocator(text);
  const textAt = ({ start, end }: Span) => text.slice(start, end);
  const matches = commandsIn(text, path, options).flatMap((command) =>
    inFile(command, (source) => findMatches(source, pattern, options)).map((match): FileMatch => {
      const place = command.locate(match);
      const captures = Object.entries(match.captureRanges).map(([capture, ranges]) => {
        return [capture, ranges.map((range) => textAt(command.locate(range))).join('')] as const;
      });
      return { path: name, ...place, ...regionOf(place), text: textAt(place), captures: Object.fromEntries(captures) };
    }),
  );
  return matches.sort(byPosition);
}

function framed({ text }: ProjectFile, matches: readonly FileMatch[]): string {
  if (matches.length === 0) return '';
  const [frame, colors] = [framesOf(text), colorsFor(process.stdout)];
  const blocks = matches.map((match) => {
    const place = colors.bold(`${visiblePath(match.path)}:${match.line}:${match.column}`);
    return `${place}\n${frame(match, { colors, tint: 'yellow' })}\n\n`;
  });
  return blocks.join('');
}
