import { CATEGORIES, rulesOf, type OwnRules, type PatternRule, type Rule, type RuleSettings } from '@quahog/lint';
import type { Config } from '../project/config.js';
import type { JsonValue } from '../project/json-value.js';
import type { CustomRules } from './plugins.js';

/** The built-in rules with those of a project. */
export interface RuleSet {
  own: OwnRules;
  byName: ReadonlyMap<string, Rule>;
}

export function ruleSetOf(config: Config, customRules: CustomRules): RuleSet {
  const patterns = config.patterns?.record((value, name) => patternOf(value, name, customRules));
  const own = { patterns, customRules };
  return { own, byName: rulesOf(own) };
}

export function expectKnownRules(config: Config, { byName }: RuleSet): void {
  const unknown = config.ruleNames.find((name) => !byName.has(name.text()));
  if (!unknown) return;
  throw unknown.failure(
    `there is no rule named ${JSON.stringify(unknown.text())}`,
    'Check the spelling, or load its plugin with --plugin.',
  );
}

/** The settings for the rules in this set. Another config, or a plugin that is not loaded, may have the others. */
export function knownPartOf(rules: RuleSettings, { byName }: RuleSet): RuleSettings {
  return Object.fromEntries(Object.entries(rules).filter(([name]) => byName.has(name)));
}

function patternOf(json: JsonValue, name: JsonValue, customRules: CustomRules): PatternRule {
  const { match, unless, message, fix, severity, category } = json.fields(
    ['match', 'message'],
    ['unless', 'fix', 'severity', 'category'],
  );
  const blame = (culprit: JsonValue, pattern: PatternRule) => {
    try {
      rulesOf({ patterns: { [name.text()]: pattern }, customRules });
      return pattern;
    } catch (error) {
      throw culprit.failure((error as Error).message);
    }
  };
  // The rule is tried as it grows, so that an error points at the value that causes it.
  const named = blame(name, { match: 'true', message: message.text() });
  const matching = blame(match, {
    ...named,
    match: match.text(),
    severity: severity?.oneOf(['off', 'warning', 'error']),
    category: category?.oneOf(CATEGORIES),
  });
  const narrowed = unless
    ? blame(unless, { ...matching, unless: unless.items().map((item) => item.text()) })
    : matching;
  return fix ? blame(fix, { ...narrowed, fix: fix.text() }) : narrowed;
}
