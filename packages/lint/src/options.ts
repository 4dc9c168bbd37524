import type { LintShell } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import type { Severity } from './diagnostic.js';
import { isRuleName, RULE_NAMES, RULES, type RuleName } from './rules/index.js';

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

/** Options that have been checked, with the severity of each rule that is on. */
export interface Settings {
  shell: LintShell | undefined;
  severities: ReadonlyMap<RuleName, Severity>;
  limits: SourceLimits;
}

export function settingsOf({ shell, rules = {}, maxDepth, maxLength }: LintOptions): Settings {
  if (shell !== undefined && shell !== 'sh' && shell !== 'bash') throw new TypeError('shell must be sh or bash');
  expectRuleSettings(rules);
  const severities = new Map<RuleName, Severity>();
  for (const name of RULE_NAMES) {
    const severity = rules[name] ?? RULES[name].severity;
    if (severity !== 'off') severities.set(name, severity);
  }
  return { shell, severities, limits: { maxDepth, maxLength } };
}

/** A misspelt name would leave a rule on or off unseen, so it is refused. */
export function expectRuleSettings(rules: unknown): asserts rules is RuleSettings {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw new TypeError('rules must be an object of rule names and severities');
  }
  for (const [name, severity] of Object.entries(rules)) {
    if (!isRuleName(name)) throw new TypeError(`there is no rule named ${JSON.stringify(name)}`);
    if (![undefined, 'off', 'warning', 'error'].includes(severity)) {
      throw new TypeError(`the rule ${name} must be off, warning or error, not ${JSON.stringify(severity)}`);
    }
  }
}
