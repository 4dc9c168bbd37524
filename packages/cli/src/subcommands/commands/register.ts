import type { Command } from 'commander';
import { addLimits } from '../../options.js';
import type { CommandsFlags } from './commands.js';

export function registerCommands(program: Command): void {
  const command = program
    .command('commands')
    .description('list the programs that a command or script may start, through wrappers such as sudo')
    .argument('[text]', 'the shell text (default: standard input)')
    .option('--json', 'print a JSON array, with the arguments of each program')
    .action(async (text: string | undefined, flags: CommandsFlags) =>
      (await import('./commands.js')).runCommands(text, flags),
    );
  addLimits(command, 'length', 'depth');
}
