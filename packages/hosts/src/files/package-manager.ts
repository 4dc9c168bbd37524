/** `yarn` is Yarn 2 or later. */
export type PackageManager = 'npm' | 'pnpm' | 'yarn-classic' | 'yarn' | 'bun';

/** The fields that name a package manager. A manifest may hold anything there, so each is checked before use. */
interface Manifest {
  packageManager?: unknown;
  devEngines?: { packageManager?: { name?: unknown; version?: unknown } };
  volta?: { yarn?: unknown };
}

/** The package manager that the text of a package.json asks for. */
export function packageManagerIn(text: string): PackageManager | undefined {
  const { packageManager, devEngines, volta } = manifestIn(text) ?? {};
  const engine = devEngines?.packageManager;
  const choices = [
    typeof packageManager === 'string' ? packageManager.split('@') : [],
    [engine?.name, engine?.version],
    ['yarn', volta?.yarn],
  ];
  return choices.map(([name, version]) => managerNamed(name, version)).find(Boolean);
}

function managerNamed(name: unknown, version: unknown): PackageManager | undefined {
  if (name === 'npm' || name === 'pnpm' || name === 'bun') return name;
  if (name !== 'yarn' || typeof version !== 'string') return undefined;
  return /^\D{0,3}[01](?!\d)/.test(version) ? 'yarn-classic' : 'yarn';
}

function manifestIn(text: string): Manifest | null {
  try {
    return JSON.parse(text) as Manifest | null;
  } catch {
    return null;
  }
}
