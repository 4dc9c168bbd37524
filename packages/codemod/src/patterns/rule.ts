import { compilePattern, type Pattern } from './pattern.js';
import { readReplacement, type Replacement } from './replacement.js';

/** A pattern, and what becomes of a command that matches it and none of `unless`. */
export type RewriteRule = { match: string; unless?: readonly string[] | undefined } & (
  { replace: string | Replacer; delete?: false | undefined } | { delete: true; replace?: undefined }
);

/**
 * Gives a replacement, or the words of one command, in which a string is quoted as needed. `undefined` passes the
 * command on to the next rule. A `ShellError` skips it, with the error's message as the reason.
 */
export type Replacer = (match: RuleMatch) => string | readonly (string | CapturedWord)[] | undefined;

export interface RuleMatch {
  /** The words of each named placeholder. */
  readonly captures: Readonly<Record<string, readonly CapturedWord[]>>;
  /** The wrappers that start the command, outermost first. */
  readonly via: readonly string[];
  /** Whether a pipe, a `$(…)` or the redirect of a block around it takes its output. */
  readonly isCaptured: boolean;
  /** The whole text that the command stands in. */
  readonly source: string;
  /** Has `quahog rewrite` show a message at this command, if it is replaced. */
  notice(message: string): void;
}

export interface CapturedWord {
  /** As it is written, with its quotes. */
  readonly text: string;
  /** `undefined` where it is known only at run time. */
  readonly value: string | undefined;
}

export interface CompiledRule {
  pattern: Pattern;
  unless: Pattern[];
  /** A rule with none only finds commands. */
  action?: Replacement | Replacer | 'delete' | undefined;
  /** Set for `renameCommand`, where a function's definition gets the new name too. */
  isRename?: boolean;
}

/** An error has its place in whichever text its message names. */
export function compileRule(rule: Pick<RewriteRule, 'match' | 'unless' | 'replace' | 'delete'>): CompiledRule {
  const { match, unless = [], replace } = rule;
  if (!Array.isArray(unless)) throw new TypeError('unless must be a list of patterns');
  const pattern = compilePattern(match);
  const isText = replace !== undefined && typeof replace !== 'function';
  const action = rule.delete ? 'delete' : isText ? readReplacement(replace, pattern.placeholders) : replace;
  return { pattern, unless: unless.map(compilePattern), action };
}

export function compileRules(rules: readonly RewriteRule[]): CompiledRule[] {
  return rules.map((rule) => {
    const hasOneAction = (rule?.replace !== undefined) !== (rule?.delete === true);
    if (!hasOneAction) throw new TypeError('a rule needs a match, and either replace or delete: true');
    return compileRule(rule);
  });
}
