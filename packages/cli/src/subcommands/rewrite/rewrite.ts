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
import { pathsOrDefault, visitTargets, type ProjectFile } from '../../project/visit.js';
import { lookalikesIn, reportLookalikes, type Lookalike } from '../search/other-shells.js';
import { exitCodeOf, reportSummary, unreadFiles } from '../search/results.js';
import { optionsOf, targetsInScope } from '../search/scope.js';
import { diffOf, forTerminal } from './diff.js';
import { pathFrom } from '../../project/files.js';
import { MentionFinder, reportMentions, type Mention } from './mentions.js';
import { listRecipes, migrationOf, type Migration } from './migration.js';
import type { RewriteFlags } from './register.js';

interface FileResult {
  path: string;
  /** The text that the skipped matches point into. It is kept only if there are some. */
  text: string;
  replaced: number;
  diff: string;
  skipped: (Span & Region & { reason: string })[];
  notices: (Span & Region & { message: string })[];
  otherShells: Lookalike[];
  mentions: Mention[];
}

export async function runRewrite(operands: readonly string[], flags: RewriteFlags): Promise<void> {
  if (flags.recipe === true) return listRecipes();
  const project = new Project(flags);
  const migration = await migrationOf(operands, flags, project);
  const paths = pathsOrDefault(migration.paths, flags);
  const isFilter = flags.write === true && paths.includes('-');
  if (isFilter && paths.length > 1) throw badUsage('with --write, standard input must be the only path');
  if (isFilter && flags.format === 'json')
    throw badUsage('with --write, standard input cannot be used with JSON output');

  const finder = new MentionFinder(migration.mentions);
  const visit = (file: ProjectFile) => resultOf({ ...file, options: optionsOf(file, flags) }, migration, finder, flags);
  const outcomes = await visitTargets(targetsInScope(paths, project), project, visit, {
    skipsVendoredAndFixtures: true,
  });
  const untouched = outcomes[0]?.skipped?.input;
  if (isFilter && untouched) writeOutput(encode(untouched.text, untouched.encoding));
  const results = outcomes.flatMap(({ result }) => (result?.replaced || result?.skipped.length ? result : []));
  const otherShells = outcomes.flatMap(({ result }) => result?.otherShells ?? []);
  const read = new Map(outcomes.flatMap(({ name, result }) => (result ? [[name, result.mentions]] : [])));
  // The file that says what to replace has to name it.
  const own = flags.rules ?? flags.transform;
  const mentions = finder.inProject(paths, project, own ? read.set(pathFrom('', own), []) : read);
  const notes = results.some(({ replaced }) => replaced > 0) ? migration.notes : [];

  if (flags.format === 'json') {
    const files = results.map(({ path, replaced, diff, skipped, notices }) => ({
      path,
      replaced,
      diff,
      skipped,
      notices,
    }));
    writeOutput(
      jsonText({ written: flags.write === true, files, otherShells, mentions, notes, ...unreadFiles(outcomes) }),
    );
  } else {
    if (!isFilter) for (const result of results) printChange(result, flags);
    for (const result of results) reportSkipped(result);
    reportLookalikes(otherShells);
    reportNotices(results);
    reportMentions(mentions);
    for (const note of notes) process.stderr.write(`To do: ${note}\n`);
    reportSummary(outcomes, ...summaryOf(results, flags), ...(results.length === 0 ? migration.hints : []));
  }
  process.exitCode = exitCodeOf(
    outcomes,
    results.every(({ skipped }) => skipped.length === 0),
  );
}

function resultOf(file: ProjectFile, migration: Migration, finder: MentionFinder, flags: RewriteFlags): FileResult {
  const { write, format } = flags;
  const { output, replaced, skipped, notices, rules } = migration.apply(file);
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
    notices: notices.map((notice) => ({ ...notice, ...regionOf(notice) })),
    otherShells: lookalikesIn(file, rules),
    mentions: file.isStandardInput ? [] : finder.inFile(file, [...replaced, ...skipped], write ? output : file.text),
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

/** Each message once, with its places. */
function reportNotices(results: readonly FileResult[]): void {
  const places = new Map<string, string>();
  for (const { path, notices } of results) {
    for (const { message, line, column } of notices) {
      places.set(message, `${places.get(message) ?? ''}  ${visiblePath(path)}:${line}:${column}\n`);
    }
  }
  for (const [message, list] of places) process.stderr.write(`quahog: notice: ${visible(message)}\n${list}`);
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
