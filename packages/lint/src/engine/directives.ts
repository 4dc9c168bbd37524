import { shellcheckCodesOf } from './rule.js';
import type { ActiveRule } from './settings.js';

/** One of ShellCheck's codes, or a range of them. */
export const SHELLCHECK_CODES = /^(?:SC)?(\d+)(?:-(?:SC)?(\d+))?$/;

export type IsDisabled = (rule: string, offset: number) => boolean;

/**
 * The rules that a comment, given without its `#`, lists under `key`:
 * `quahog disable=backquotes,quoted-tilde` or `shellcheck disable=SC2006,SC3000-SC4000`.
 */
export function rulesListed(comment: string, key: 'disable' | 'disable-file', rules: readonly ActiveRule[]): string[] {
  return [...new Set(itemsListed(comment, key).flatMap((item) => rulesMeant(item, rules).map(({ name }) => name)))];
}

export function itemsListed(comment: string, key: string): string[] {
  const settings = /^\s*(?:quahog|shellcheck)\s([^#]*)/.exec(comment)?.[1] ?? '';
  return settings
    .replace(/,\s+/g, ',')
    .split(/\s+/)
    .filter((setting) => setting.startsWith(`${key}=`))
    .flatMap((setting) =>
      setting
        .slice(key.length + 1)
        .replace(/["']/g, '')
        .split(','),
    );
}

function rulesMeant(item: string, rules: readonly ActiveRule[]): readonly ActiveRule[] {
  if (item === 'all') return rules;
  const [, first, last = first] = SHELLCHECK_CODES.exec(item) ?? [];
  const isInRange = (code: number) => code >= Number(first) && code <= Number(last);
  return rules.filter(({ name, rule }) => name === item || shellcheckCodesOf(rule).some(isInRange));
}
