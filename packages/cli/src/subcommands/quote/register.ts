import type { QuoteShell, QuoteStyle } from '@quahog/quote/quoting';
import { Option, type Command } from 'commander';
import type { QuoteFlags } from './quote.js';

const SHELLS: QuoteShell[] = ['posix', 'fish', 'csh', 'cmd', 'powershell', 'windows'];
const STYLES: QuoteStyle[] = ['minimal', 'single', 'shortest'];

export function registerQuote(program: Command): void {
  program
    .command('quote')
    .description('print the arguments as one command line, quoted for a shell')
    .usage('[options] [--] [argument...]')
    .argument('[argument...]', 'what to quote; options end at the first of these')
    .addOption(new Option('--shell <name>', 'who reads the line').choices(SHELLS).default('posix'))
    .addOption(new Option('--style <name>', 'how a posix word is spelled').choices(STYLES).default('minimal'))
    .option('--debug', 'list the arguments, as they arrived, on standard error')
    .passThroughOptions()
    .action(async (args: string[], flags: QuoteFlags) => (await import('./quote.js')).runQuote(args, flags));
}
