import { lineLocator, ShellError } from '@quahog/lexer/basics';
import { EXIT_BAD_INPUT, Failure, type FailureDetails } from './failure.js';
import { colorsFor } from './io/colors.js';
import { frame } from './io/frame.js';
import { visible } from './io/visible.js';

/** Tells the user what went wrong, on standard error, and sets the exit status. */
export function report(error: unknown): void {
  const { exitCode = EXIT_BAD_INPUT, code, place, secret } = detailsOf(error);
  const colors = colorsFor(process.stderr);
  const message = visible(withFlagNames(error instanceof Error ? error.message : String(error)));
  const where = place ? `${position(place)}: ` : '';
  const lines = [`${colors.red('quahog:')} ${where}${colors.bold(message)}${code ? colors.dim(` [${code}]`) : ''}`];
  if (place && !secret) lines.push(frame(place.source.text, place, { colors }));
  process.stderr.write(`${lines.join('\n')}\n`);
  process.exitCode = exitCode;
}

function detailsOf(error: unknown): FailureDetails {
  if (error instanceof Failure) return error.details;
  return error instanceof ShellError ? { code: error.code } : {};
}

function position({ source, start }: NonNullable<FailureDetails['place']>): string {
  const { line, column } = lineLocator(source.text)(start);
  return `${visible(source.name)}:${line}:${column}`;
}

/** The library names its options; here they are flags. */
function withFlagNames(message: string): string {
  return message.replace(
    /(?<=\((?:the|raising) )max(Length|Depth|Fields|Output)\b/,
    (_, name: string) => `--max-${name.toLowerCase()}`,
  );
}
