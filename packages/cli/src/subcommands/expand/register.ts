import type { Command } from 'commander';
import {
  addEscapeFlags,
  addFieldFlags,
  addLimits,
  addShellFlag,
  addSyntaxFlag,
  addVariableFlags,
  collect,
} from '../../options.js';
import type { ExpandFlags } from './expand.js';

export function registerExpand(program: Command): void {
  const command = program
    .command('expand')
    .description('print the words that Bash would make of one command, without running anything')
    .argument('[text]', 'the command (default: standard input)')
    .action(async (text: string | undefined, flags: ExpandFlags) =>
      (await import('./expand.js')).runExpand(text, flags),
    );
  addFieldFlags(command);
  addShellFlag(command);
  addSyntaxFlag(command);
  addVariableFlags(command);
  command
    .option('--arg <value>', 'the value of $1; repeat it for $2 and on', collect)
    .option('--ifs <characters>', 'what splits unquoted values (default: space, tab and line feed)');
  addEscapeFlags(command);
  addLimits(command, 'length', 'depth', 'fields', 'output');
}
