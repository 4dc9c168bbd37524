import type { FileKind } from '@quahog/hosts';
import { byPosition } from '@quahog/excerpts';
import type { Diagnostic } from '../diagnostic.js';
import type { Finding } from './check.js';
import { disabledInHost } from './host-comments.js';
import { verdictOf } from './scope.js';
import type { Settings } from './settings.js';

/** The findings in a file's commands, with those on the file around them, in order. */
export function diagnosticsOf(
  text: string,
  host: FileKind | undefined,
  findings: readonly Finding[],
  { rules }: Settings,
): Diagnostic[] {
  const own: Diagnostic[] = [];
  for (const active of rules) {
    const { name, rule, categories } = active;
    if (!rule.checkFile || rule.host !== host) continue;
    rule.checkFile(text, ({ start, end }, message, _fix, details) => {
      const verdict = verdictOf(active, undefined, message, details);
      if (categories.includes(verdict.category)) own.push({ rule: name, ...verdict, start, end });
    });
  }
  const inCommands = findings.map(({ diagnostic }) => diagnostic);
  if (own.length === 0) return inCommands;
  const isDisabled = disabledInHost(text, [], rules);
  return [...inCommands, ...own.filter(({ rule, start }) => !isDisabled(rule, start))].sort(byPosition);
}
