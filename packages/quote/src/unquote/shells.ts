import { checkLength, expectString, type ReadOptions } from '@quahog/lexer';
import { passedOnByCmd } from './cmd.js';
import { runtimeArguments } from './runtime.js';

/** `'windows'` is no shell, but the rules by which a Windows program splits its own command line. */
export type SplitShell = 'posix' | 'windows' | 'cmd';

export interface SplitOptions extends ReadOptions {
  /** Whose rules the line follows. Default: `'posix'`. The other two have no `escape` option. */
  shell?: SplitShell | undefined;
}

export function isForWindows({ shell = 'posix' }: SplitOptions): boolean {
  if (shell === 'windows' || shell === 'cmd') return true;
  if (shell === 'posix') return false;
  throw new TypeError('shell must be one of: posix, windows, cmd');
}

/** The arguments of a line for either Windows dialect. */
export function windowsArguments(line: string, { shell, maxLength }: SplitOptions): string[] {
  expectString(line, 'the source');
  checkLength(line, maxLength);
  return runtimeArguments(shell === 'cmd' ? passedOnByCmd(line) : line);
}
