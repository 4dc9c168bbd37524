import { compileRule, isMany, itemsOf, type CompiledRule, type Pattern } from '@quahog/codemod';
import { EXIT_BAD_USAGE, Failure, reading } from '../../failure.js';

/** Sentences for a run that has found nothing. A new user may expect `npm` to find `npm test`. */
export function hintsFor({ stages }: Pattern): string[] {
  const items = stages.flatMap(itemsOf);
  const hasQuoted = items.some((item) => item.kind === 'word' && /\{\{[\w-]*(?:\.\.\.)?\}\}/.test(item.value));
  if (hasQuoted) return [`A placeholder in quotes is only text: write "a "{{name}}, not "a {{name}}".`];
  return items.some(isMany) ? [] : ['To allow more arguments, end the pattern with {{...}}.'];
}

/** A pattern or a replacement that cannot be read is a usage error, which shows the place in it. */
export function ruleOf(rule: Parameters<typeof compileRule>[0]): CompiledRule {
  const { match, unless = [], replace } = rule;
  try {
    for (const text of [match, ...unless]) reading({ name: '<pattern>', text }, () => compileRule({ match: text }));
    return reading({ name: '<replacement>', text: String(replace) }, () => compileRule(rule));
  } catch (error) {
    throw error instanceof Failure ? new Failure(error.message, { ...error.details, exitCode: EXIT_BAD_USAGE }) : error;
  }
}
