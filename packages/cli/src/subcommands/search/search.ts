import { commandsIn, findMatches, type CompiledRule } from '@quahog/codemod';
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
import { visitTargets, type ProjectFile } from '../../project/visit.js';
import { lookalikesIn, reportLookalikes } from './other-shells.js';
import { hintsFor, ruleOf } from './pattern.js';
import type { SearchFlags } from './register.js';
import { exitCodeOf, inFile, reportSummary, unreadFiles } from './results.js';
import { optionsOf, targetsInScope } from './scope.js';

interface FileMatch extends Span, Region {
  path: string;
  /** As it is written in the file, like each capture. */
  text: string;
  captures: Record<string, string>;
}

export async function runSearch(text: string, paths: string[], flags: SearchFlags): Promise<void> {
  const rule = ruleOf({ match: text, unless: flags.unless });
  const project = new Project(flags);
  const outcomes = await visitTargets(targetsInScope(paths, project), project, (file) => {
    const matches = matchesInFile({ ...file, options: optionsOf(file, flags) }, rule);
    const shown = flags.format === 'text' ? framed(file, matches) : '';
    return { matches, shown, otherShells: lookalikesIn(file, [rule]) };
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
    else reportSummary(outcomes, `No match in ${counted(read, 'file')}.`, ...hintsFor(rule.pattern));
  }
  process.exitCode = exitCodeOf(outcomes, matches.length > 0);
}

function matchesInFile({ text, path, name, options }: ProjectFile, rule: CompiledRule): FileMatch[] {
  const regionOf = regionLocator(text);
  const textAt = ({ start, end }: Span) => text.slice(start, end);
  const matches = commandsIn(text, path, options).flatMap((command) =>
    inFile(command, (source) => findMatches(source, rule, options)).map((match): FileMatch => {
      const place = command.locate(match);
      const captures = match.captures((range) => textAt(command.locate(range)));
      return { path: name, ...place, ...regionOf(place), text: textAt(place), captures };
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
