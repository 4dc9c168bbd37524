import type { Rule } from '../engine/rule.js';
import { assignmentBeforeCd } from './assignment-before-cd.js';
import { backquotes } from './backquotes.js';
import { carriageReturn } from './carriage-return.js';
import { needlessQuotes } from './needless-quotes.js';
import { operatorWithoutShell } from './operator-without-shell.js';
import { overwrittenInput } from './overwritten-input.js';
import { quotedTilde } from './quoted-tilde.js';
import { redirectOrder } from './redirect-order.js';
import { shAmpersandRedirect } from './sh-ampersand-redirect.js';
import { shBraceExpansion } from './sh-brace-expansion.js';
import { shDoubleBrackets } from './sh-double-brackets.js';
import { shDoubleEquals } from './sh-double-equals.js';
import { shHereString } from './sh-here-string.js';
import { shProcessSubstitution } from './sh-process-substitution.js';
import { shSource } from './sh-source.js';
import { syntaxError } from './syntax-error.js';
import { typographicCharacter } from './typographic-character.js';
import { unquotedArray } from './unquoted-array.js';
import { unquotedFindPattern } from './unquoted-find-pattern.js';
import { unquotedGlobstar } from './unquoted-globstar.js';
import { unquotedStar } from './unquoted-star.js';
import { unquotedSubstitution } from './unquoted-substitution.js';
import { unquotedVariable } from './unquoted-variable.js';
import { unseenAssignment } from './unseen-assignment.js';
import { untrustedExpression } from './untrusted-expression.js';
import { variableWithoutShell } from './variable-without-shell.js';
import { versionRedirect } from './version-redirect.js';
import { windowsAssignment } from './windows-assignment.js';
import { windowsSingleQuotes } from './windows-single-quotes.js';

/** Spelt out, so that the published types hold the names and nothing of how rules work. */
export type RuleName =
  | 'assignment-before-cd'
  | 'backquotes'
  | 'carriage-return'
  | 'needless-quotes'
  | 'operator-without-shell'
  | 'overwritten-input'
  | 'quoted-tilde'
  | 'redirect-order'
  | 'sh-ampersand-redirect'
  | 'sh-brace-expansion'
  | 'sh-double-brackets'
  | 'sh-double-equals'
  | 'sh-here-string'
  | 'sh-process-substitution'
  | 'sh-source'
  | 'syntax-error'
  | 'typographic-character'
  | 'unquoted-array'
  | 'unquoted-find-pattern'
  | 'unquoted-globstar'
  | 'unquoted-star'
  | 'unquoted-substitution'
  | 'unquoted-variable'
  | 'unseen-assignment'
  | 'untrusted-expression'
  | 'variable-without-shell'
  | 'version-redirect'
  | 'windows-assignment'
  | 'windows-single-quotes';

export const RULES: Readonly<Record<RuleName, Rule>> = {
  'assignment-before-cd': assignmentBeforeCd,
  backquotes,
  'carriage-return': carriageReturn,
  'needless-quotes': needlessQuotes,
  'operator-without-shell': operatorWithoutShell,
  'overwritten-input': overwrittenInput,
  'quoted-tilde': quotedTilde,
  'redirect-order': redirectOrder,
  'sh-ampersand-redirect': shAmpersandRedirect,
  'sh-brace-expansion': shBraceExpansion,
  'sh-double-brackets': shDoubleBrackets,
  'sh-double-equals': shDoubleEquals,
  'sh-here-string': shHereString,
  'sh-process-substitution': shProcessSubstitution,
  'sh-source': shSource,
  'syntax-error': syntaxError,
  'typographic-character': typographicCharacter,
  'unquoted-array': unquotedArray,
  'unquoted-find-pattern': unquotedFindPattern,
  'unquoted-globstar': unquotedGlobstar,
  'unquoted-star': unquotedStar,
  'unquoted-substitution': unquotedSubstitution,
  'unquoted-variable': unquotedVariable,
  'unseen-assignment': unseenAssignment,
  'untrusted-expression': untrustedExpression,
  'variable-without-shell': variableWithoutShell,
  'version-redirect': versionRedirect,
  'windows-assignment': windowsAssignment,
  'windows-single-quotes': windowsSingleQuotes,
};

export const RULE_NAMES = Object.keys(RULES) as readonly RuleName[];

export function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}
