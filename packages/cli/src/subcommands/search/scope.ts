import { basename } from 'node:path';
import { MARKDOWN_PATH, type MarkdownSettings } from '@quahog/hosts';
import type { Target } from '../../project/discovery.js';
import { pathFrom } from '../../project/files.js';
import type { ReadOptions } from '../../project/kinds.js';
import type { Project } from '../../project/project.js';
import { pathsOrDefault, targetsOf, type ProjectFile } from '../../project/visit.js';
import type { SearchFlags } from './register.js';

const CHANGELOG_FILE =
  /^(?:change[-_]?logs?|changes|history|news|release[-_]?notes|releases)(?:(?:[-_.].*)?\.(?:md|markdown|rst|txt))?$/i;
const CHANGELOG_FOLDER = /(?:^|\/)(?:change[-_]?logs?|\.changeset)\//i;

/** A changelog tells what was true then, so a migration has nothing to do there. The path is from a named folder. */
export function isChangelog(path: string): boolean {
  return CHANGELOG_FILE.test(basename(path)) || CHANGELOG_FOLDER.test(path);
}

/** The files that `search` and `rewrite` read. */
export function targetsInScope(paths: readonly string[], project: Project): Target[] {
  const tops = pathsOrDefault(paths, project.flags);
  const isHistory = (path: string) => MARKDOWN_PATH.test(path) && tops.every((top) => isChangelog(pathFrom(top, path)));
  return targetsOf(paths, project).filter(({ path, isNamed }) => isNamed || !isHistory(path));
}

export function optionsOf({ options }: ProjectFile, { markdown }: SearchFlags): ReadOptions & MarkdownSettings {
  return { ...options, readsAllCode: markdown };
}
