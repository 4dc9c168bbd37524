import type { Command } from 'commander';
import { PATHS_HELP } from '../../project/flags.js';
import { addSearchFlags, PATTERN_HELP, type SearchFlags } from '../search/register.js';

export interface RewriteFlags extends SearchFlags {
  write?: boolean;
}

const EXAMPLE = `
Example:
  quahog rewrite 'egrep {{rest...}}' 'grep -E {{rest...}}' --write

The exit status is 1 if a match is skipped, because the replacement cannot be written there.`;

export function registerRewrite(program: Command): void {
  const command = program
    .command('rewrite')
    .description('replace the commands that match a pattern, and print the diff')
    .argument('<pattern>', PATTERN_HELP)
    .argument('<replacement>', "shell text, which may use the pattern's placeholders")
    .argument('[paths...]', PATHS_HELP)
    .option('-w, --write', 'change the files instead of printing a diff')
    .addHelpText('after', EXAMPLE)
    .action(async (pattern: string, replacement: string, paths: string[], flags: RewriteFlags) =>
      (await import('./rewrite.js')).runRewrite(pattern, replacement, paths, flags),
    );
  addSearchFlags(command);
}
