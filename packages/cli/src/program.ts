import { Command } from 'commander';
import { description, version } from '../../../package.json';

/**
 * The command line. Each `register…` function declares one subcommand with `program.command(…)`, and its action
 * loads the work by dynamic import, so that no subcommand pays for another's code.
 */
export function createProgram(): Command {
  const program = new Command('quahog')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride();

  return program;
}
