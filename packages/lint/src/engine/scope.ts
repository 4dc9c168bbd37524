import type { Runner, Snippet } from '@quahog/hosts';
import type { Category, Diagnostic } from '../diagnostic.js';
import { categoriesOf, type Details, type Rule } from './rule.js';
import type { ActiveRule } from './settings.js';

const KNOWN_SHELLS: readonly Runner[] = ['sh', 'ash', 'bash'];
const ANY_SHELL: readonly Runner[] = [...KNOWN_SHELLS, 'unknown'];

export function appliesTo({ runners, host, holdsForAnyShell }: Rule, snippet: Snippet): boolean {
  if (snippet.shell.mayBeForeign && !holdsForAnyShell) return false;
  if (!(runners ?? (holdsForAnyShell ? ANY_SHELL : KNOWN_SHELLS)).includes(snippet.shell.runner)) return false;
  const own = snippet.origin?.host;
  return host === undefined || (typeof host === 'string' ? host === own : host.some((name) => name === own));
}

/** An error means that the command is wrong. Where that rests on a guess, it is a warning and only suspicious. */
export function verdictOf(
  { rule, severity, isChosen }: ActiveRule,
  snippet: Snippet | undefined,
  message: string,
  { isDoubtful = false, category = categoriesOf(rule)[0] }: Details = {},
): Pick<Diagnostic, 'severity' | 'message'> & { category: Category } {
  const restsOnGuess = rule.dependsOnShell === true && snippet?.shell.isGuessed === true;
  return {
    severity: (restsOnGuess || isDoubtful) && !isChosen ? 'warning' : severity,
    category: category === 'correctness' && (restsOnGuess || isDoubtful) ? 'suspicious' : category,
    message: restsOnGuess ? `${message} (the shell is a guess)` : message,
  };
}
