// The flags of every subcommand that reads a project's files. This file is loaded to print the help, so it stays light.
import type { Command } from 'commander';
import type { ReadFlags } from '../options.js';

export interface ProjectFlags extends ReadFlags {
  config?: string;
  host?: string;
  markdown?: boolean;
  ignoreUnknown?: boolean;
  stdinFilename?: string;
  shell?: 'sh' | 'bash';
}

export const PATHS_HELP = 'files and folders, or - for standard input (default: the current folder)';

export function addProjectFlags(command: Command): void {
  const add = (flags: string, help: string) => command.addOption(command.createOption(flags, help).helpGroup('Files:'));
  add('-c, --config <file>', 'the config file (default: the quahog.config.json nearest to each file)');
  add('--host <kind>', 'the kind of the files that you name, such as dockerfile');
  add('--markdown', 'also read the commands in Markdown files');
  add('--ignore-unknown', 'skip a named file of no known kind, instead of failing');
  add('--stdin-filename <path>', 'read standard input as if it were this file');
}
