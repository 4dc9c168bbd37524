import { badUsage, Failure, reading } from '../failure.js';
import { progress } from '../io/progress.js';
import { findTargets, type Target } from './discovery.js';
import { skipReason } from './skip-reason.js';
import { pathFrom } from './files.js';
import type { ProjectFlags } from './flags.js';
import { hostNamed } from './kinds.js';
import { openFile, type ProjectFile } from './open-file.js';
import { withLaterOptimizing } from './optimizer.js';
import { LEFT_ALONE, type Outcome } from './outcomes.js';
import type { Project } from './project.js';
import { heedSignals } from './replace-file.js';

export type { ProjectFile };

export interface VisitOptions {
  /** Skips the files that are `isVendoredOrFixture`, without reading them. */
  skipsVendoredAndFixtures?: boolean;
}

/**
 * Finds and reads the files that hold commands, and calls `visit` with each. A `ShellError` or `Failure` that it throws
 * becomes that file's outcome, so that the other files go on.
 */
export async function visitFiles<Result>(
  paths: readonly string[],
  project: Project,
  visit: (file: ProjectFile) => Result,
  options?: VisitOptions,
): Promise<Outcome<Result>[]> {
  return visitTargets(targetsOf(paths, project), project, visit, options);
}

/** The first half of `visitFiles`. After it, `project.configs` has the config of every file. */
export function targetsOf(paths: readonly string[], project: Project): Target[] {
  // A bad --host is bad usage, and no failure of each file.
  hostNamed(project.flags.host);
  try {
    return findTargets(pathsOrDefault(paths, project.flags), project);
  } finally {
    progress.clear();
  }
}

export function visitTargets<Result>(
  targets: readonly Target[],
  project: Project,
  visit: (file: ProjectFile) => Result,
  options: VisitOptions = {},
): Promise<Outcome<Result>[]> {
  return withLaterOptimizing(async () => {
    const outcomes: Outcome<Result>[] = [];
    for (const target of targets) {
      progress.show(`${outcomes.length + 1}/${targets.length} ${target.path}`);
      outcomes.push(await visitTarget(target, project, visit, options));
      await heedSignals();
    }
    return outcomes;
  }).finally(() => progress.clear());
}

async function visitTarget<Result>(
  target: Target,
  project: Project,
  visit: (file: ProjectFile) => Result,
  { skipsVendoredAndFixtures }: VisitOptions,
): Promise<Outcome<Result>> {
  const path = target.path === '-' ? (project.flags.stdinFilename ?? '-') : target.path;
  const name = path === '-' ? '<stdin>' : pathFrom('', path) || '.';
  if (skipsVendoredAndFixtures && target.isVendoredOrFixture) return { path, name, skipped: LEFT_ALONE };
  try {
    const file = await openFile(target, { path, name }, project);
    return { path, name, ...('options' in file ? { result: reading(file, () => visit(file)) } : file) };
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    const reason = target.isNamed ? undefined : skipReason(path, failure, project.disk);
    return { path, name, ...(reason ? { skipped: { reason, isNotice: true } } : { failure }) };
  }
}

export function pathsOrDefault(paths: readonly string[], { stdinFilename }: ProjectFlags): readonly string[] {
  if (stdinFilename === undefined) return paths.length > 0 ? paths : ['.'];
  if (paths.length > 0 && !paths.includes('-')) throw badUsage('--stdin-filename needs - as a path, or no paths');
  return paths.length > 0 ? paths : ['-'];
}
