import { Command } from 'commander';
import { description, version } from '../../../package.json';
import { visible } from './io/visible.js';
import { registerCommands } from './subcommands/commands/register.js';
import { registerExpand } from './subcommands/expand/register.js';
import { registerInterpolate } from './subcommands/interpolate/register.js';
import { registerLint } from './subcommands/lint/register.js';
import { registerLsp } from './subcommands/lsp/register.js';
import { registerMinimize } from './subcommands/minimize/register.js';
import { registerParse } from './subcommands/parse/register.js';
import { registerQuote } from './subcommands/quote/register.js';
import { registerRewrite } from './subcommands/rewrite/register.js';
import { registerSearch } from './subcommands/search/register.js';
import { registerSplit } from './subcommands/split/register.js';

/**
 * The command line. Each `register…` function declares one subcommand with `program.command(…)`, and its action
 * loads the work by dynamic import, so that no subcommand pays for another's code.
 */
export function createProgram(): Command {
  const program = new Command('quahog')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (message, write) => write(usageMessage(message)) })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();

  registerParse(program);
  registerMinimize(program);
  registerSplit(program);
  registerQuote(program);
  registerExpand(program);
  registerInterpolate(program);
  registerLint(program);
  registerSearch(program);
  registerRewrite(program);
  registerCommands(program);
  registerLsp(program);
  // shell-quote(1) and envsubst take --version, so their stand-ins do, and the rest for likeness.
  for (const command of program.commands) command.version(version);
  return program;
}

function usageMessage(message: string): string {
  return message
    .replace(/^error:/, 'quahog:')
    .split('\n')
    .map(visible)
    .join('\n');
}
