import { ShellError } from '@quahog/lexer/basics';
import { EXIT_BAD_INPUT, Failure, inTermsOfFlags, positionOf, type FailureDetails } from './failure.js';
import { colorsFor } from './io/colors.js';
import { framesOf } from './io/frame.js';
import { visible } from './io/visible.js';

/** Tells the user what went wrong, on standard error, and sets the exit status. */
export function report(error: unknown): void {
  const { exitCode = EXIT_BAD_INPUT, code, place, secret, hint } = detailsOf(error);
  const colors = colorsFor(process.stderr);
  const message = visible(inTermsOfFlags(error instanceof Error ? error.message : String(error)));
  const where = place ? `${positionOf(place)}: ` : '';
  const lines = [`${colors.red('quahog:')} ${where}${colors.bold(message)}${code ? colors.dim(` [${code}]`) : ''}`];
  if (place && !secret) lines.push(framesOf(place.source.text)(place, { colors }));
  if (hint) lines.push(hint);
  process.stderr.write(`${lines.join('\n')}\n`);
  process.exitCode = exitCode;
}

function detailsOf(error: unknown): FailureDetails {
  if (error instanceof Failure) return error.details;
  return error instanceof ShellError ? { code: error.code } : {};
}
