import { compilePattern, type Pattern } from '@quahog/codemod';
import { EXIT_BAD_USAGE, Failure, reading } from '../../failure.js';

/** A sentence for a run that has found nothing. A new user may expect `npm` to find `npm test`. */
export function hintFor({ stages }: Pattern): string[] {
  const isOpen = stages.flat().some((item) => item.kind === 'placeholder' && item.isMany);
  return isOpen ? [] : ['To allow more arguments, end the pattern with {{...}}.'];
}

/** A pattern or a replacement that cannot be read is a usage error, which shows the place in it. */
export function patternOf(pattern: string, replacement?: string): Pattern {
  try {
    const compiled = reading({ name: '<pattern>', text: pattern }, () => compilePattern(pattern));
    if (replacement === undefined) return compiled;
    return reading({ name: '<replacement>', text: replacement }, () => compilePattern(pattern, replacement));
  } catch (error) {
    throw error instanceof Failure ? new Failure(error.message, { ...error.details, exitCode: EXIT_BAD_USAGE }) : error;
  }
}
