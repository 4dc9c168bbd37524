import type { Diagnostic, Rule } from '@quahog/lint';
import { dirname } from 'node:path';
import type { Colors } from '../../../io/colors.js';
import type { Region } from '../../../io/regions.js';
import { Disk } from '../../../project/disk.js';
import { pathFrom } from '../../../project/files.js';
import type { Outcome } from '../../../project/outcomes.js';

export type Finding = Diagnostic & Region;

export interface FileResult extends Omit<Outcome<never>, 'result'> {
  /** The text that the findings point into: after the fixes, if any. */
  text: string;
  findings: Finding[];
  /** How many more findings the baseline hides. */
  known: number;
  fixed: boolean;
  /** `--fix` leaves such a file alone. */
  isVendoredOrFixture?: boolean;
}

/** What a format may need besides the results. */
export interface View {
  rules: ReadonlyMap<string, Rule>;
  colors: Colors;
  isTerminal: boolean;
  /** The width of the terminal, if it is known. */
  columns: number | undefined;
  showsAll: boolean;
  isQuiet: boolean;
  isCheck: boolean;
  baseline: { name: string; isUpdated: boolean };
}

const disk = new Disk();

/** A service matches a path against the repository, whichever folder the command ran in. */
export function repositoryPathOf({ path, name }: FileResult): string {
  const root = disk.repositoryRootOf('.') ?? disk.repositoryRootOf(dirname(path));
  return root === undefined || path === '-' ? name : pathFrom(root, path) || '.';
}
