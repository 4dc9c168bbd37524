import { shellcheckCodesOf } from './rule.js';
import type { ActiveRule } from './settings.js';

export type IsDisabled = (rule: string, offset: number) => boolean;

/**
 * The rules that a comment, given without its `#`, lists under `key`:
 * `quahog disable=backquotes,quoted-tilde` or `shellcheck disable=SC2006,SC3000-SC4000`.
 */
export function rulesListed(comment: string, key: 'disable' | 'disable-file', rules: readonly ActiveRule[]): string[] {
  const settings = /^\s*(?:quahog|shellcheck)\s([^#]*)/.exec(comment)?.[1];
  if (settings === undefined) return [];
  const items = settings
    .replace(/,\s+/g, ',')
    .split(/\s+/)
    .filter((setting) => setting.startsWith(`${key}=`))
    .flatMap((setting) => setting.slice(key.length + 1).split(','));
  return [...new Set(items.flatMap((item) => rulesMeant(item.replace(/["']/g, ''), rules).map(({ name }) => name)))];
}

function rulesMeant(item: string, rules: readonly ActiveRule[]): readonly ActiveRule[] {
  if (item === 'all') return rules;
  const [, first, last = first] = /^(?:SC)?(\d+)(?:-(?:SC)?(\d+))?$/.exec(item) ?? [];
  const isInRange = (code: number) => code >= Number(first) && code <= Number(last);
  return rules.filter(({ name, rule }) => name === item || shellcheckCodesOf(rule).some(isInRange));
}
