import { spanOfMatch } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { itemsListed, SHELLCHECK_CODES } from './engine/directives.js';
import type { Rule } from './engine/rule.js';
import { nearestName } from './queries/spelling.js';

/** The disable comments of a file that name a rule which does not exist, and so switch nothing off. */
export function noticesOnComments(text: string, rules: ReadonlyMap<string, Rule>): (Span & { message: string })[] {
  return Array.from(text.matchAll(/(?<=^|\s)#([ \t]*quahog[ \t]+disable.*)/g)).flatMap((match) => {
    const items = ['disable', 'disable-file'].flatMap((key) => itemsListed(match[1] ?? '', key));
    const unknown = items.find((item) => !rules.has(item) && item !== 'all' && !SHELLCHECK_CODES.test(item));
    if (unknown === undefined) return [];
    const meant = nearestName(unknown, rules.keys());
    const advice = meant ? `; did you mean ${meant}?` : '';
    return { ...spanOfMatch(match), message: `there is no rule named ${JSON.stringify(unknown)}${advice}` };
  });
}
