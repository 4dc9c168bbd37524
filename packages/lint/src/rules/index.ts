import type { Rule } from '../engine/rule.js';
import { arrayAsString } from './array-as-string.js';
import { assignmentBeforeCd } from './assignment-before-cd.js';
import { backquotedText } from './backquoted-text.js';
import { backquotes } from './backquotes.js';
import { brokenContinuation } from './broken-continuation.js';
import { brokenInstruction } from './broken-instruction.js';
import { brokenPipe } from './broken-pipe.js';
import { brokenScript } from './broken-script.js';
import { byteOrderMark } from './byte-order-mark.js';
import { carriageReturn } from './carriage-return.js';
import { cmdSyntax } from './cmd-syntax.js';
import { constantTest } from './constant-test.js';
import { failsOnWindows } from './fails-on-windows.js';
import { findExpression } from './find-expression.js';
import { foldedLines } from './folded-lines.js';
import { hiddenFailure } from './hidden-failure.js';
import { joinedArray } from './joined-array.js';
import { lostBackslash } from './lost-backslash.js';
import { lostCd } from './lost-cd.js';
import { lostVariable } from './lost-variable.js';
import { makeReference } from './make-reference.js';
import { malformedAssignment } from './malformed-assignment.js';
import { malformedExecForm } from './malformed-exec-form.js';
import { malformedExpansion } from './malformed-expansion.js';
import { malformedShebang } from './malformed-shebang.js';
import { malformedTest } from './malformed-test.js';
import { maskedStatus } from './masked-status.js';
import { misplacedQuote } from './misplaced-quote.js';
import { misplacedShebang } from './misplaced-shebang.js';
import { missingDollar } from './missing-dollar.js';
import { missingFile } from './missing-file.js';
import { missingScript } from './missing-script.js';
import { missingSeparator } from './missing-separator.js';
import { missingSpace } from './missing-space.js';
import { missingTarget } from './missing-target.js';
import { misusedBuiltin } from './misused-builtin.js';
import { misusedRedirect } from './misused-redirect.js';
import { misusedTool } from './misused-tool.js';
import { needlessQuotes } from './needless-quotes.js';
import { needsTerminal } from './needs-terminal.js';
import { operatorWithoutShell } from './operator-without-shell.js';
import { overwrittenInput } from './overwritten-input.js';
import { printfFormat } from './printf-format.js';
import { quotedPattern } from './quoted-pattern.js';
import { quotedTilde } from './quoted-tilde.js';
import { readonlyAssignment } from './readonly-assignment.js';
import { redirectOrder } from './redirect-order.js';
import { regexMistake } from './regex-mistake.js';
import { rmOfRoot } from './rm-of-root.js';
import { shAmpersandRedirect } from './sh-ampersand-redirect.js';
import { shAppend } from './sh-append.js';
import { shArithmetic } from './sh-arithmetic.js';
import { shArray } from './sh-array.js';
import { shBashVariable } from './sh-bash-variable.js';
import { shBraceExpansion } from './sh-brace-expansion.js';
import { shBuiltin } from './sh-builtin.js';
import { shBuiltinOption } from './sh-builtin-option.js';
import { shDollarQuotes } from './sh-dollar-quotes.js';
import { shDoubleBrackets } from './sh-double-brackets.js';
import { shDoubleEquals } from './sh-double-equals.js';
import { shEchoOption } from './sh-echo-option.js';
import { shFunctionKeyword } from './sh-function-keyword.js';
import { shHereString } from './sh-here-string.js';
import { shParameterExpansion } from './sh-parameter-expansion.js';
import { shPipefail } from './sh-pipefail.js';
import { shProcessSubstitution } from './sh-process-substitution.js';
import { shSource } from './sh-source.js';
import { shSyntax } from './sh-syntax.js';
import { shTrapSignal } from './sh-trap-signal.js';
import { singleDollar } from './single-dollar.js';
import { singleQuotedVariable } from './single-quoted-variable.js';
import { stuckLoop } from './stuck-loop.js';
import { sudoRedirect } from './sudo-redirect.js';
import { syntaxError } from './syntax-error.js';
import { typographicCharacter } from './typographic-character.js';
import { uncheckedCd } from './unchecked-cd.js';
import { undefinedFunction } from './undefined-function.js';
import { undefinedVariable } from './undefined-variable.js';
import { unquotedArray } from './unquoted-array.js';
import { unquotedFindPattern } from './unquoted-find-pattern.js';
import { unquotedGlobstar } from './unquoted-globstar.js';
import { unquotedStar } from './unquoted-star.js';
import { unquotedSubstitution } from './unquoted-substitution.js';
import { unquotedVariable } from './unquoted-variable.js';
import { unreachableCase } from './unreachable-case.js';
import { unreachableHandler } from './unreachable-handler.js';
import { unseenAssignment } from './unseen-assignment.js';
import { untrustedExpression } from './untrusted-expression.js';
import { variableWithoutShell } from './variable-without-shell.js';
import { versionRedirect } from './version-redirect.js';
import { windowsAssignment } from './windows-assignment.js';
import { windowsIncompatible } from './windows-incompatible.js';
import { windowsSingleQuotes } from './windows-single-quotes.js';
import { workflowCommand } from './workflow-command.js';
import { wrongComparison } from './wrong-comparison.js';
import { wrongStatus } from './wrong-status.js';

/** Every built-in rule, by name. */
export const RULES: Readonly<Record<string, Rule>> = {
  'array-as-string': arrayAsString,
  'assignment-before-cd': assignmentBeforeCd,
  'backquoted-text': backquotedText,
  backquotes,
  'broken-continuation': brokenContinuation,
  'broken-instruction': brokenInstruction,
  'broken-pipe': brokenPipe,
  'broken-script': brokenScript,
  'byte-order-mark': byteOrderMark,
  'carriage-return': carriageReturn,
  'cmd-syntax': cmdSyntax,
  'constant-test': constantTest,
  'fails-on-windows': failsOnWindows,
  'find-expression': findExpression,
  'folded-lines': foldedLines,
  'hidden-failure': hiddenFailure,
  'joined-array': joinedArray,
  'lost-backslash': lostBackslash,
  'lost-cd': lostCd,
  'lost-variable': lostVariable,
  'make-reference': makeReference,
  'malformed-assignment': malformedAssignment,
  'malformed-exec-form': malformedExecForm,
  'malformed-expansion': malformedExpansion,
  'malformed-shebang': malformedShebang,
  'malformed-test': malformedTest,
  'masked-status': maskedStatus,
  'misplaced-quote': misplacedQuote,
  'misplaced-shebang': misplacedShebang,
  'missing-dollar': missingDollar,
  'missing-file': missingFile,
  'missing-script': missingScript,
  'missing-separator': missingSeparator,
  'missing-space': missingSpace,
  'missing-target': missingTarget,
  'misused-builtin': misusedBuiltin,
  'misused-redirect': misusedRedirect,
  'misused-tool': misusedTool,
  'needless-quotes': needlessQuotes,
  'needs-terminal': needsTerminal,
  'operator-without-shell': operatorWithoutShell,
  'overwritten-input': overwrittenInput,
  'printf-format': printfFormat,
  'quoted-pattern': quotedPattern,
  'quoted-tilde': quotedTilde,
  'readonly-assignment': readonlyAssignment,
  'redirect-order': redirectOrder,
  'regex-mistake': regexMistake,
  'rm-of-root': rmOfRoot,
  'sh-ampersand-redirect': shAmpersandRedirect,
  'sh-append': shAppend,
  'sh-arithmetic': shArithmetic,
  'sh-array': shArray,
  'sh-bash-variable': shBashVariable,
  'sh-brace-expansion': shBraceExpansion,
  'sh-builtin': shBuiltin,
  'sh-builtin-option': shBuiltinOption,
  'sh-dollar-quotes': shDollarQuotes,
  'sh-double-brackets': shDoubleBrackets,
  'sh-double-equals': shDoubleEquals,
  'sh-echo-option': shEchoOption,
  'sh-function-keyword': shFunctionKeyword,
  'sh-here-string': shHereString,
  'sh-parameter-expansion': shParameterExpansion,
  'sh-pipefail': shPipefail,
  'sh-process-substitution': shProcessSubstitution,
  'sh-source': shSource,
  'sh-syntax': shSyntax,
  'sh-trap-signal': shTrapSignal,
  'single-dollar': singleDollar,
  'single-quoted-variable': singleQuotedVariable,
  'stuck-loop': stuckLoop,
  'sudo-redirect': sudoRedirect,
  'syntax-error': syntaxError,
  'typographic-character': typographicCharacter,
  'unchecked-cd': uncheckedCd,
  'undefined-function': undefinedFunction,
  'undefined-variable': undefinedVariable,
  'unquoted-array': unquotedArray,
  'unquoted-find-pattern': unquotedFindPattern,
  'unquoted-globstar': unquotedGlobstar,
  'unquoted-star': unquotedStar,
  'unquoted-substitution': unquotedSubstitution,
  'unquoted-variable': unquotedVariable,
  'unreachable-case': unreachableCase,
  'unreachable-handler': unreachableHandler,
  'unseen-assignment': unseenAssignment,
  'untrusted-expression': untrustedExpression,
  'variable-without-shell': variableWithoutShell,
  'version-redirect': versionRedirect,
  'windows-assignment': windowsAssignment,
  'windows-incompatible': windowsIncompatible,
  'windows-single-quotes': windowsSingleQuotes,
  'workflow-command': workflowCommand,
  'wrong-comparison': wrongComparison,
  'wrong-status': wrongStatus,
};
