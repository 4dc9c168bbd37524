import { commandsIn, programsIn, type ProgramUse } from '@quahog/codemod';
import { lineLocator, type LineAndColumn } from '@quahog/lexer';
import { dirname } from 'node:path';
import { jsonText } from '../../io/json-text.js';
import { writeOutput } from '../../io/output.js';
import { visible } from '../../io/visible.js';
import { counted } from '../../project/outcomes.js';
import { Project } from '../../project/project.js';
import { targetsOf, visitTargets, type ProjectFile } from '../../project/visit.js';
import { exitCodeOf, inFile, reportSummary, unreadFiles } from '../search/results.js';
import { packageScripts } from './package-scripts.js';
import type { CommandsFlags } from './register.js';

/** A row shows only so many places. JSON has them all. */
const MOST_PLACES = 3;

interface PlaceInFile extends LineAndColumn {
  path: string;
}

interface Program {
  name: string;
  count: number;
  places: PlaceInFile[];
}

export async function runCommandsInFiles(paths: string[], flags: CommandsFlags): Promise<void> {
  const project = new Project(flags);
  const targets = targetsOf(paths, project);
  const scripts = packageScripts(
    targets.map(({ path }) => dirname(path)),
    project.disk,
  );
  const outcomes = await visitTargets(targets, project, (file) => usesInFile(file, scripts));
  const results = outcomes.flatMap(({ result }) => result ?? []);
  const functions = new Set(results.flatMap((result) => result.functions));
  const uses = results.flatMap((result) => result.uses);

  const placesOf = new Map<string, PlaceInFile[]>();
  for (const { name, mayBeFunction, place } of uses) {
    // Scripts share their functions by sourcing each other.
    if (name === undefined || (mayBeFunction && functions.has(name))) continue;
    if (!placesOf.has(name)) placesOf.set(name, []);
    placesOf.get(name)?.push(place);
  }
  const programs = Array.from(placesOf, ([name, places]): Program => ({ name, count: places.length, places }));
  programs.sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1));
  const dynamic = uses.flatMap(({ reason, place }) => (reason ? { reason, ...place } : []));

  if (flags.json) {
    writeOutput(jsonText({ programs, dynamic, ...unreadFiles(outcomes) }));
  } else {
    writeOutput(programs.map(row).join(''));
    const total = `${counted(programs.length, 'program')} in ${counted(results.length, 'file')}.`;
    const unknown = `${counted(dynamic.length, 'place')} may start others; --json lists them.`;
    reportSummary(outcomes, total, ...(dynamic.length > 0 ? [unknown] : []));
  }
  process.exitCode = exitCodeOf(outcomes, true);
}

function usesInFile({ text, path, name, options }: ProjectFile, scripts: string[] | undefined) {
  const locate = lineLocator(text);
  const found = commandsIn(text, path, options).map((command) => {
    const { uses, functions } = inFile(command, (source) => programsIn(source, { ...options, scripts }));
    const placeOf = (use: ProgramUse): PlaceInFile => ({ path: name, ...locate(command.locate(use).start) });
    return { functions, uses: uses.map((use) => ({ ...use, place: placeOf(use) })) };
  });
  return { uses: found.flatMap(({ uses }) => uses), functions: found.flatMap(({ functions }) => functions) };
}

function row({ name, count, places }: Program): string {
  const shown = places.slice(0, MOST_PLACES).map(({ path, line, column }) => `${path}:${line}:${column}`);
  if (count > MOST_PLACES) shown.push(`and ${count - MOST_PLACES} more`);
  return `${count}\t${visible(name)}\t${visible(shown.join(', '))}\n`;
}
