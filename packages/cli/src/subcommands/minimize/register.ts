import type { Command } from 'commander';
import { addLimits, type ReadFlags } from '../../options.js';

export function registerMinimize(program: Command): void {
  const command = program
    .command('minimize')
    .description('print a command or script with the least quoting that means the same')
    .argument('[text]', 'the shell text (default: standard input)')
    .action(async (text: string | undefined, flags: ReadFlags) =>
      (await import('./minimize.js')).runMinimize(text, flags),
    );
  addLimits(command, 'length', 'depth');
}
