import { CommanderError } from 'commander';
import { EXIT_BAD_INPUT, EXIT_BAD_USAGE, Failure, reasonOf } from './failure.js';
import { exactArguments } from './io/system-text.js';
import { createProgram } from './program.js';

/** To these, the status 1 is a result, such as "there are findings". */
const REPORTING_SUBCOMMANDS = ['lint', 'search', 'rewrite'];

const program = createProgram();

async function fail(error: unknown): Promise<void> {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_USAGE;
  else (await import('./report.js')).report(error);
}

// A reader such as `head` may leave early, and that is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  const exitCode = REPORTING_SUBCOMMANDS.includes(program.args[0] ?? '') ? EXIT_BAD_USAGE : EXIT_BAD_INPUT;
  void fail(new Failure(`cannot write to standard output: ${reasonOf(error)}`, { code: 'unwritable', exitCode }));
});
// With standard error gone, there is nowhere left to complain.
process.stderr.on('error', () => {});

async function run(): Promise<void> {
  await program.parseAsync(exactArguments(), { from: 'user' });
}

run().catch(fail);
