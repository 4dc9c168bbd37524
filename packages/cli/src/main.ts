#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT_BAD_USAGE } from './failure.js';
import { exactArguments } from './io/system-text.js';
import { createProgram } from './program.js';

async function fail(error: unknown): Promise<void> {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_USAGE;
  else (await import('./report.js')).report(error);
}

// A reader such as `head` may leave early, and that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') void fail(error);
});
// With standard error gone, there is nowhere left to complain.
process.stderr.on('error', () => {});

try {
  await createProgram().parseAsync(exactArguments(), { from: 'user' });
} catch (error) {
  await fail(error);
}
