import type { Command } from 'commander';
import { addLimits, addVariableFlags, escapeCharacter } from '../../options.js';
import type { InterpolateFlags } from './interpolate.js';

export function registerInterpolate(program: Command): void {
  const command = program
    .command('interpolate')
    .description('fill in the variables of a text, as envsubst does, with ${NAME:-default} and the other forms')
    .argument('[shell-format]', "the only variables to replace, such as '$HOST $PORT'; known by its $")
    .argument('[file]', 'the template (default: standard input)')
    .option('-v, --variables', 'list the variables of the shell-format, or else of the template')
    .action(async (first: string | undefined, second: string | undefined, flags: InterpolateFlags) =>
      (await import('./interpolate.js')).runInterpolate(first, second, flags),
    );
  addVariableFlags(command);
  command.option(
    '--escape <character>',
    'the character that makes the $ after it plain (default: none)',
    escapeCharacter,
  );
  addLimits(command, 'length', 'depth', 'output');
}
