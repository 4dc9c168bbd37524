import { Option, type Command } from 'commander';
import { addEscapeFlags, addLimits } from '../../options.js';
import type { ParseFlags } from './parse.js';

export function registerParse(program: Command): void {
  const command = program
    .command('parse')
    .description('print the syntax tree of a command or script')
    .argument('[text]', 'the shell text (default: standard input)')
    .option('--json', 'print the whole tree as JSON')
    .option('--tolerant', 'print a tree in spite of syntax errors, and report them all')
    .addOption(
      new Option('--dialect <name>', 'the syntax to read').choices(['bash', 'shell-quote', 'glib']).default('bash'),
    )
    .action(async (text: string | undefined, flags: ParseFlags) => (await import('./parse.js')).runParse(text, flags));
  addEscapeFlags(command);
  addLimits(command, 'length', 'depth');
}
