import type { FileOptions, LintShell } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import { CATEGORIES, type Category, type Severity } from './diagnostic.js';
import type { Repository } from './engine/repository.js';
import { categoriesOf, type Rule } from './engine/rule.js';
import type { Settings } from './engine/settings.js';
import { ruleOfCode } from './own-rules/custom-rule.js';
import { ruleOfPattern } from './own-rules/pattern-rule.js';
import type { CustomRule, PatternRule } from './own-rules/types.js';
import type { RuleName } from './rule-name.js';
import { RULES } from './rules/index.js';

export const RULE_NAMES: readonly RuleName[] = Object.keys(RULES);

export type RuleSettings = { [Name in RuleName]?: Severity | 'off' };

export interface OwnRules {
  /** Rules as command patterns, by name. */
  patterns?: Readonly<Record<string, PatternRule>> | undefined;
  /** Rules as code, by name. */
  customRules?: Readonly<Record<string, CustomRule>> | undefined;
}

export interface LintOptions extends SourceLimits, OwnRules {
  /** The shell to assume where the text names none. Default: `bash`, or what is usual for the kind of file. */
  shell?: LintShell | undefined;
  /** The rules that differ from their defaults. */
  rules?: RuleSettings | undefined;
  /** Report and fix only the findings of these categories. Default: all. */
  categories?: readonly Category[] | undefined;
}

export interface FixOptions extends LintOptions {
  /** Also apply the fixes that may change what a command does. */
  unsafe?: boolean | undefined;
}

/** What the command and the server add to the options of the library. */
export interface ProjectOptions extends FixOptions, FileOptions {
  repository?: Repository | undefined;
  /** Whether a rule that is set to `error` is reported whatever its category. */
  keepsErrors?: boolean | undefined;
}

/** A disable comment must be able to hold the name, and not take it for `all` or a ShellCheck code. */
const OWN_NAME = /^(?!all$|SC\d)[A-Za-z@][\w@./-]*$/;

export function settingsOf(options: LintOptions, { repository, keepsErrors }: ProjectOptions = {}): Settings {
  const { shell, rules = {}, categories: wanted = CATEGORIES, maxDepth, maxLength } = options;
  if (!Array.isArray(wanted)) throw new TypeError('categories must be a list');
  for (const category of wanted) expectCategory('categories', category);
  if (shell !== undefined && shell !== 'sh' && shell !== 'bash') throw new TypeError('shell must be sh or bash');
  const known = rulesOf(options);
  expectRuleSettings(rules, known);
  const chosen = new Map(Object.entries(rules));
  const active = [...known].flatMap(([name, rule]) => {
    const severity = chosen.get(name) ?? rule.severity;
    const categories = keepsErrors && chosen.get(name) === 'error' ? CATEGORIES : wanted;
    // Any finding may turn out to be only suspicious.
    const mayReport = categories.includes('suspicious') || categoriesOf(rule).some((each) => categories.includes(each));
    return severity === 'off' || !mayReport
      ? []
      : { name, rule, severity, categories, isChosen: chosen.get(name) !== undefined };
  });
  return { shell, rules: active, limits: { maxDepth, maxLength }, repository };
}

/** Every rule by name. A project's rule replaces a built-in one, so that a later release cannot take its name. */
export function rulesOf({ patterns = {}, customRules = {} }: OwnRules): ReadonlyMap<string, Rule> {
  expectRecord(patterns, 'patterns must be an object of names and patterns');
  expectRecord(customRules, 'customRules must be an object of names and rules');
  const own = new Map<string, Rule>();
  const add = (name: string, rule: Rule) => {
    if (!OWN_NAME.test(name))
      throw new TypeError(`${JSON.stringify(name)} cannot name a rule; use a name like no-sudo`);
    if (own.has(name)) throw new TypeError(`two rules are named ${name}`);
    expectSeverity(name, rule.severity);
    expectCategory(`the category of the rule ${name}`, rule.category);
    own.set(name, rule);
  };
  for (const [name, pattern] of Object.entries(patterns)) add(name, ruleOfPattern(name, pattern));
  for (const [name, custom] of Object.entries(customRules)) add(name, ruleOfCode(name, custom));
  return new Map([...Object.entries(RULES), ...own]);
}

/** A misspelt name would leave a rule on or off unseen, so it is refused. */
export function expectRuleSettings(rules: unknown, known: ReadonlyMap<string, Rule>): asserts rules is RuleSettings {
  expectRecord(rules, 'rules must be an object of rule names and severities');
  for (const [name, severity] of Object.entries(rules)) {
    if (!known.has(name)) throw new TypeError(`there is no rule named ${JSON.stringify(name)}`);
    if (severity !== undefined) expectSeverity(name, severity);
  }
}

function expectSeverity(name: string, severity: unknown): void {
  if (severity === 'off' || severity === 'warning' || severity === 'error') return;
  throw new TypeError(`the rule ${name} must be off, warning or error, not ${JSON.stringify(severity)}`);
}

function expectCategory(what: string, category: unknown): void {
  if (CATEGORIES.some((each) => each === category)) return;
  throw new TypeError(`${what} must be correctness, suspicious or style, not ${JSON.stringify(category)}`);
}

function expectRecord(value: unknown, message: string): asserts value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw new TypeError(message);
}
