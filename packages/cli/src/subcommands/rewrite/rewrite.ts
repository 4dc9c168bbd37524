import { rewriteFile, type Pattern } from '@quahog/codemod';
import type { Span } from '@quahog/lexer';
import { badUsage } from '../../failure.js';
import { colorsFor } from '../../io/colors.js';
import { encode } from '../../io/encoding.js';
import { framesOf } from '../../io/frame.js';
import { jsonText } from '../../io/json-text.js';
import { warn, writeOutput } from '../../io/output.js';
import { regionLocator, type Region } from '../../io/regions.js';
import { visible, visiblePath } from '../../io/visible.js';
import { counted } from '../../project/outcomes.js';
import { Project } from '../../project/project.js';
import { saveFile } from '../../project/replace-file.js';
import { pathsOrDefault, visitFiles, type ProjectFile } from '../../project/visit.js';
import { lookalikesIn, reportLookalikes, type Lookalike } from '../search/other-shells.js';
import { patternOf } from '../search/pattern.js';
import { exitCodeOf, reportSummary, unreadFiles } from '../search/results.js';
import { diffOf, forTerminal } from './diff.js';
import type { RewriteFlags } from './register.js';

interface FileResult {
  path: string;
  /** The text that the skipped matches point into. It is kept only if there are some. */
  text: string;
  replaced: number;
  diff: string;
  skipped: (Span & Region & { reason: string })[];
  otherShells: Lookalike[];
}

export async function runRewrite(
  text: string,
  replacement: string,
  given: string[],
  flags: RewriteFlags,
): Promise<void> {
  const pattern = patternOf(text, replacement);
  const paths = pathsOrDefault(given, flags);
  const isFilter = flags.write === true && paths.includes('-');
  if (isFilter && paths.length > 1) throw badUsage('with --write, standard input must be the only path');
  if (isFilter && flags.format === 'json')
    throw badUsage('with --write, standard input cannot be used with JSON output');

  const outcomes = await visitFiles(paths, new Project(flags), (file) => resultOf(file, pattern, flags), {
    skipsVendoredAndFixtures: true,
  });
  const untouched = outcomes[0]?.skipped?.input;
  if (isFilter && untouched) writeOutput(encode(untouched.text, untouched.encoding));
  const results = outcomes.flatMap(({ result }) => (result?.replaced || result?.skipped.length ? result : []));
  const otherShells = outcomes.flatMap(({ result }) => result?.otherShells ?? []);

  if (flags.format === 'json') {
    const files = results.map(({ path, replaced, diff, skipped }) => ({ path, replaced, diff, skipped }));
    writeOutput(jsonText({ written: flags.write === true, files, otherShells, ...unreadFiles(outcomes) }));
  } else {
    if (!isFilter) for (const result of results) printChange(result, flags);
    for (const result of results) reportSkipped(result);
    reportLookalikes(otherShells);
    reportSummary(outcomes, ...summaryOf(results, flags));
  }
  process.exitCode = exitCodeOf(
    outcomes,
    results.every(({ skipped }) => skipped.length === 0),
  );
}

function resultOf(file: ProjectFile, pattern: Pattern, { write, format }: RewriteFlags): FileResult {
  const { output, replaced, skipped } = rewriteFile(file.text, file.path, pattern, file.options);
  if (write) saveFile(file, output);
  else if (output !== file.text && file.encoding.charset !== 'utf-8') {
    warn(`${visible(file.name)} is UTF-16, so its diff cannot be applied; use --write`);
  }
  const regionOf = regionLocator(file.text);
  return {
    path: file.name,
    text: skipped.length > 0 ? file.text : '',
    replaced: replaced.length,
    diff: write && format === 'text' ? '' : diffOf(file, output),
    skipped: skipped.map((skip) => ({ ...skip, ...regionOf(skip) })),
    otherShells: lookalikesIn(file, pattern),
  };
}

function printChange({ path, replaced, diff }: FileResult, { write }: RewriteFlags): void {
  if (replaced === 0) return;
  const colors = colorsFor(process.stdout);
  if (write) writeOutput(`${visiblePath(path)}: ${counted(replaced, 'command')}\n`);
  else writeOutput(process.stdout.isTTY ? forTerminal(diff, colors) : diff);
}

function reportSkipped({ path, text, skipped }: FileResult): void {
  const [frame, colors] = [framesOf(text), colorsFor(process.stderr)];
  for (const skip of skipped) {
    const place = colors.bold(`${visiblePath(path)}:${skip.line}:${skip.column}:`);
    const heading = `${place} ${colors.yellow('skipped:')} ${visible(skip.reason)}`;
    process.stderr.write(`${heading}\n${frame(skip, { colors, tint: 'yellow' })}\n\n`);
  }
}

function summaryOf(results: readonly FileResult[], { write }: RewriteFlags): string[] {
  const changed = results.filter(({ replaced }) => replaced > 0);
  const replaced = changed.reduce((sum, result) => sum + result.replaced, 0);
  const skipped = results.reduce((sum, result) => sum + result.skipped.length, 0);
  const total = `${counted(replaced, 'command')} in ${counted(changed.length, 'file')}`;
  const done = write ? `Rewrote ${total}.` : `--write would rewrite ${total}.`;
  return [
    replaced > 0 ? done : 'Nothing to rewrite.',
    ...(skipped > 0 ? [`Skipped ${counted(skipped, 'match', 'matches')}.`] : []),
  ];
}
