import { Option, type Command } from 'commander';
import { addLimits } from '../../options.js';
import { addProjectFlags, PATHS_HELP, type ProjectFlags } from '../../project/flags.js';

export interface SearchFlags extends ProjectFlags {
  format: 'text' | 'json';
  unless?: string[];
}

export const PATTERN_HELP = 'a command or a pipeline; {{name}} is one word, and {{name...}} or {{...}} is any number';

export function registerSearch(program: Command): void {
  const command = program
    .command('search')
    .description('find the commands that match a pattern, in scripts, package.json, CI files and more')
    .argument('<pattern>', PATTERN_HELP)
    .argument('[paths...]', PATHS_HELP)
    .addHelpText('after', "\nExample:\n  quahog search 'curl {{...}} | sh'\n\nThe exit status is 1 if nothing matches.")
    .action(async (pattern: string, paths: string[], flags: SearchFlags) =>
      (await import('./search.js')).runSearch(pattern, paths, flags),
    );
  addSearchFlags(command);
}

export function addSearchFlags(command: Command): void {
  const collect = (pattern: string, earlier: string[] = []) => [...earlier, pattern];
  command
    .option('--unless <pattern>', 'leave out the commands that also match this; may be repeated', collect)
    .addOption(new Option('-f, --format <name>', 'how to print the result').choices(['text', 'json']).default('text'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }));
  addProjectFlags(command);
  addLimits(command, 'length', 'depth');
}
