import type { RepositoryContents } from '../engine/repository.js';
import { folderOf, pathIn } from '../queries/repository-paths.js';

/** What a package.json says. */
export interface Manifest {
  folder: string;
  name: unknown;
  scripts: ReadonlyMap<string, unknown>;
  dependencies: readonly string[];
}

export function manifestIn(text: string | undefined, folder: string): Manifest | undefined {
  try {
    const json = JSON.parse(text?.replace(/^\ufeff/, '') ?? '') as Record<string, object | undefined>;
    const dependencies = Object.keys({ ...json.dependencies, ...json.devDependencies });
    return { folder, name: json.name, scripts: new Map(Object.entries(json.scripts ?? {})), dependencies };
  } catch {
    return undefined;
  }
}

const parsedManifests = () => new Map<string, Manifest | undefined>();

export function manifestAt(contents: RepositoryContents, folder: string): Manifest | undefined {
  const parsed = contents.once(parsedManifests);
  if (!parsed.has(folder)) parsed.set(folder, manifestIn(contents.read(pathIn(folder, 'package.json')), folder));
  return parsed.get(folder);
}

/** This lists the whole repository. Call it through `once`. */
export function allManifests(contents: RepositoryContents): Manifest[] {
  const paths = contents.files().filter((path) => path === 'package.json' || path.endsWith('/package.json'));
  return paths.flatMap((path) => manifestAt(contents, folderOf(path)) ?? []);
}
