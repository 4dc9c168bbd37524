import type { LintShell } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import type { Severity } from './diagnostic.js';
import type { Settings } from './engine/settings.js';
import type { RuleName } from './rule-name.js';
import { RULES } from './rules/index.js';

export const RULE_NAMES: readonly RuleName[] = Object.keys(RULES);

export type RuleSettings = { [Name in RuleName]?: Severity | 'off' };

export interface LintOptions extends SourceLimits {
  /** The shell to assume where the text names none. Default: `bash`, or what is usual for the kind of file. */
  shell?: LintShell;
  /** The rules that differ from their defaults. */
  rules?: RuleSettings;
}

export interface FixOptions extends LintOptions {
  /** Also apply the fixes that may change what a command does. */
  unsafe?: boolean;
}

export function settingsOf({ shell, rules = {}, maxDepth, maxLength }: LintOptions): Settings {
  if (shell !== undefined && shell !== 'sh' && shell !== 'bash') throw new TypeError('shell must be sh or bash');
  expectRuleSettings(rules);
  const active = Object.entries(RULES).flatMap(([name, rule]) => {
    const severity = rules[name] ?? rule.severity;
    return severity === 'off' ? [] : { name, rule, severity, isChosen: rules[name] !== undefined };
  });
  return { shell, rules: active, limits: { maxDepth, maxLength } };
}

/** A misspelt name would leave a rule on or off unseen, so it is refused. */
export function expectRuleSettings(rules: unknown): asserts rules is RuleSettings {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw new TypeError('rules must be an object of rule names and severities');
  }
  for (const [name, severity] of Object.entries(rules)) {
    if (!Object.hasOwn(RULES, name)) throw new TypeError(`there is no rule named ${JSON.stringify(name)}`);
    if (![undefined, 'off', 'warning', 'error'].includes(severity)) {
      throw new TypeError(`the rule ${name} must be off, warning or error, not ${JSON.stringify(severity)}`);
    }
  }
}
