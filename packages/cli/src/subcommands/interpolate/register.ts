import { Option, type Command } from 'commander';
import { addLimits, addSyntaxFlag, addVariableFlags, escapeCharacter } from '../../options.js';
import type { InterpolateFlags } from './interpolate.js';

export function registerInterpolate(program: Command): void {
  const command = program
    .command('interpolate')
    .description('fill in the variables of a text, as envsubst does, with ${NAME:-default} and the other forms')
    .argument('[shell-format]', "the only variables to replace, such as '$HOST $PORT'; must contain a $")
    .argument('[file]', 'the template (default: standard input)')
    .option('-v, --variables', 'list the variables of the shell-format, or else of the template')
    .addOption(
      new Option('--format <name>', 'fill in string values only, and escape what goes in').choices(['json', 'yaml']),
    )
    .action(async (first: string | undefined, second: string | undefined, flags: InterpolateFlags) =>
      (await import('./interpolate.js')).runInterpolate(first, second, flags),
    );
  addSyntaxFlag(command);
  addVariableFlags(command);
  command.option('--escape <character>', 'the character that escapes a $ (default: none)', escapeCharacter);
  addLimits(command, 'length', 'depth', 'output');
}
