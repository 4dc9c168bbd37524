import { Option, type Command } from 'commander';
import { addLimits, collect } from '../../options.js';
import type { ProjectFlags } from '../../project/flags.js';

export interface LspFlags extends ProjectFlags {
  plugin?: string[];
}

export function registerLsp(program: Command): void {
  const command = program
    .command('lsp')
    .description('run the language server, which shows findings and fixes in an editor')
    .requiredOption('--stdio', 'talk to the editor over standard input and output')
    .option('-c, --config <file>', 'the config file (default: the quahog.config.json nearest to each file)')
    .option('--plugin <file>', 'load rules from a JavaScript file; may be repeated', collect)
    .option('--markdown', 'also check the shell code blocks of Markdown files')
    // VS Code adds this one, and the server's library reads it.
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(async (flags: LspFlags) => (await import('./server.js')).runServer(flags));
  addLimits(command, 'length', 'depth');
}
