import type { Command } from 'commander';
import { addEscapeFlags, addFieldFlags, addLimits, addShellFlag } from '../../options.js';
import type { SplitFlags } from './split.js';

export function registerSplit(program: Command): void {
  const command = program
    .command('split')
    .description('print the words of one command, with quotes removed and nothing expanded')
    .argument('[text]', 'the command (default: standard input)')
    .action(async (text: string | undefined, flags: SplitFlags) => (await import('./split.js')).runSplit(text, flags));
  addFieldFlags(command);
  addShellFlag(command);
  addEscapeFlags(command);
  addLimits(command, 'length', 'depth');
}
