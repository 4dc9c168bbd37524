import { badUsage, Failure, reading } from '../failure.js';
import { progress } from '../io/progress.js';
import type { Config } from './config.js';
import { findTargets } from './discovery.js';
import { excuseFor } from './excuses.js';
import { pathFrom } from './files.js';
import type { ProjectFlags } from './flags.js';
import { hostNamed } from './kinds.js';
import { openFile, type ProjectFile } from './open-file.js';
import type { Outcome } from './outcomes.js';

export type { ProjectFile };

/**
 * Finds and reads the files that hold commands, and calls `visit` with each. A `ShellError` or `Failure` that it throws
 * becomes that file's outcome, so that the other files go on.
 */
export async function visitFiles<Result>(
  paths: readonly string[],
  flags: ProjectFlags,
  config: Config,
  visit: (file: ProjectFile) => Result,
): Promise<Outcome<Result>[]> {
  // A bad --host is bad usage, and no failure of each file.
  hostNamed(flags.host);
  const outcomes: Outcome<Result>[] = [];
  try {
    const targets = findTargets(pathsOrDefault(paths, flags), config, flags);
    for (const target of targets) {
      const path = target.path === '-' ? (flags.stdinFilename ?? '-') : target.path;
      const name = path === '-' ? '<stdin>' : pathFrom('', path) || '.';
      progress.show(`${outcomes.length + 1}/${targets.length} ${name}`);
      try {
        const file = await openFile(target, { path, name }, flags, config);
        outcomes.push({ path, name, ...('options' in file ? { result: reading(file, () => visit(file)) } : file) });
      } catch (failure) {
        if (!(failure instanceof Failure)) throw failure;
        const reason = target.isNamed ? undefined : excuseFor(path, failure);
        outcomes.push({ path, name, ...(reason ? { skipped: { reason, isNotice: true } } : { failure }) });
      }
    }
  } finally {
    progress.clear();
  }
  return outcomes;
}

export function pathsOrDefault(paths: readonly string[], { stdinFilename }: ProjectFlags): readonly string[] {
  if (stdinFilename === undefined) return paths.length > 0 ? paths : ['.'];
  if (paths.length > 0 && !paths.includes('-')) throw badUsage('--stdin-filename needs - as a path, or no paths');
  return paths.length > 0 ? paths : ['-'];
}
