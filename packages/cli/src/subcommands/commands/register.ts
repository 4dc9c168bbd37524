import type { Command } from 'commander';
import { addLimits } from '../../options.js';
import { addProjectFlags, type ProjectFlags } from '../../project/flags.js';

export interface CommandsFlags extends ProjectFlags {
  json?: boolean;
  files?: boolean;
}

export function registerCommands(program: Command): void {
  const command = program
    .command('commands')
    .description('list the programs that a command, a script or a repository may start, through wrappers such as sudo')
    .usage('[options] [text]\n       quahog commands --files [options] [paths...]')
    .argument('[text...]', 'the shell text (default: standard input); with --files, files and folders')
    .option('--files', 'count the programs in files and folders (default: the current folder)')
    .option('--json', 'print JSON: the arguments of each program or, with --files, all its places')
    .action(async (operands: string[], flags: CommandsFlags) =>
      flags.files
        ? (await import('./files.js')).runCommandsInFiles(operands, flags)
        : (await import('./commands.js')).runCommands(operands, flags),
    );
  addProjectFlags(command);
  addLimits(command, 'length', 'depth');
}
