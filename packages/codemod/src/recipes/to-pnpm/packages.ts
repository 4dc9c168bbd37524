import type { RecipeProject } from '../recipe.js';

/** What a package.json says. `folder` is empty for the root, and otherwise ends in a slash. */
export interface Package {
  folder: string;
  name: unknown;
  scripts: ReadonlySet<string>;
  dependencies: readonly string[];
  hasWorkspaces: boolean;
}

/** The programs that are not named after their package. */
const PROGRAMS = new Map(
  Object.entries({
    typescript: ['tsc'],
    '@playwright/test': ['playwright'],
    '@biomejs/biome': ['biome'],
    '@changesets/cli': ['changeset'],
    '@commitlint/cli': ['commitlint'],
    '@babel/cli': ['babel'],
    '@angular/cli': ['ng'],
    'npm-run-all': ['npm-run-all', 'run-p', 'run-s'],
    'npm-run-all2': ['npm-run-all', 'run-p', 'run-s'],
  }),
);

/** The packages of a repository. */
export class Packages {
  readonly all: Package[];
  /** Yarn 2 and later. */
  readonly hasModernYarn: boolean;

  constructor(private readonly project: RecipeProject) {
    this.all = project.pathsNamed('package.json').map((path) => packageOf(path, project.read(path)));
    this.hasModernYarn =
      project.has('.yarnrc.yml') || /"packageManager":\s*"yarn@(?!1\.)/.test(project.read('package.json'));
  }

  /** The nearest one above a file. */
  holding(path: string): Package | undefined {
    return this.all
      .filter(({ folder }) => path.startsWith(folder))
      .sort((a, b) => b.folder.length - a.folder.length)[0];
  }

  named(name: string | undefined): Package | undefined {
    return name === undefined ? undefined : this.all.find((each) => each.name === name);
  }

  at(path: string, from: Package | undefined): Package | undefined {
    const folder = `${from?.folder ?? ''}${path.replace(/^\.\/|\/$/g, '')}/`;
    return this.all.find((each) => each.folder === folder);
  }

  hasScript(name: string): boolean {
    return this.all.some(({ scripts }) => scripts.has(name));
  }

  /** Whether a dependency of this package, or of the root, has a program of this name. */
  hasProgram(name: string, within: Package | undefined): boolean {
    if (!/^\w[\w.-]*$/.test(name)) return false;
    return [within, this.holding('')].some(
      (each) =>
        each?.dependencies.some((dependency) => (PROGRAMS.get(dependency) ?? [dependency]).includes(name)) ||
        (each && this.project.has(`${each.folder}node_modules/.bin/${name}`)),
    );
  }
}

function packageOf(path: string, text: string): Package {
  const { name, scripts, dependencies, devDependencies, workspaces } = manifestIn(text);
  const keysOf = (value: unknown) => Object.keys(value ?? {});
  return {
    folder: path.slice(0, -'package.json'.length),
    name,
    scripts: new Set(keysOf(scripts)),
    dependencies: [...keysOf(dependencies), ...keysOf(devDependencies)],
    hasWorkspaces: workspaces !== undefined,
  };
}

/** A template or a broken file tells nothing. */
function manifestIn(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}
