import { isRuleName, RULE_NAMES, RULES, type RuleName } from '../rules/index.js';

/**
 * The rules that a comment, given without its `#`, lists under `key`:
 * `quahog disable=backquotes,quoted-tilde` or `shellcheck disable=SC2006,SC3000-SC4000`.
 */
export function rulesListed(comment: string, key: 'disable' | 'disable-file'): RuleName[] {
  const settings = /^\s*(?:quahog|shellcheck)\s([^#]*)/.exec(comment)?.[1];
  if (settings === undefined) return [];
  const items = settings
    .replace(/,\s+/g, ',')
    .split(/\s+/)
    .filter((setting) => setting.startsWith(`${key}=`))
    .flatMap((setting) => setting.slice(key.length + 1).split(','));
  return [...new Set(items.flatMap((item) => rulesMeant(item.replace(/["']/g, ''))))];
}

function rulesMeant(item: string): readonly RuleName[] {
  if (item === 'all') return RULE_NAMES;
  if (isRuleName(item)) return [item];
  const [, first, last = first] = /^(?:SC)?(\d+)(?:-(?:SC)?(\d+))?$/.exec(item) ?? [];
  return RULE_NAMES.filter((name) => {
    const code = RULES[name].shellcheck;
    return code !== undefined && code >= Number(first) && code <= Number(last);
  });
}
