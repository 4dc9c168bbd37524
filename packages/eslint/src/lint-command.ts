import type { LintShell } from '@quahog/hosts';
import { ShellError } from '@quahog/lexer';
import { findingsInSnippet, RULE_NAMES, settingsOf, type Diagnostic, type LintOptions } from '@quahog/lint';
import type { Rule } from 'eslint';
import { execCallOf, isShTemplate, type ExecCall } from './calls.js';
import { commandTextOf } from './command-text.js';
import type { JsNode } from './syntax.js';

export const lintCommand: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Lint the shell commands given to exec, execSync and the sh template', recommended: true },
    fixable: 'code',
    hasSuggestions: true,
    messages: { finding: '{{message}} [{{rule}}]', change: 'Apply the fix, which may change what the command does' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          shell: { enum: ['sh', 'bash'] },
          rules: {
            type: 'object',
            additionalProperties: false,
            properties: Object.fromEntries(RULE_NAMES.map((name) => [name, { enum: ['off', 'warning', 'error'] }])),
          },
        },
      },
    ],
  },

  create(context) {
    const settings = settingsOf((context.options[0] ?? {}) as LintOptions);
    /** Each command with its shell. A constant may be run twice, and a template may be given to `exec`. */
    const commands = new Map<JsNode, LintShell | 'other'>();

    function check(node: JsNode, runner: LintShell): void {
      const text = commandTextOf(context, node);
      if (!text) return;
      try {
        for (const { diagnostic } of findingsInSnippet(context.sourceCode.text, { ...text, runner }, settings))
          report(context, diagnostic);
      } catch (error) {
        if (!(error instanceof ShellError)) throw error;
        context.report({ node, messageId: 'finding', data: { message: error.message, rule: error.code } });
      }
    }

    return {
      CallExpression(node) {
        const call = execCallOf(context, node);
        if (!call) return;
        const shell = runnerOf(call, settings.shell);
        for (const command of call.commands)
          commands.set(isShTemplate(context, command) ? command.quasi : command, shell);
      },
      TaggedTemplateExpression(node) {
        if (isShTemplate(context, node) && !commands.has(node.quasi))
          commands.set(node.quasi, settings.shell ?? 'bash');
      },
      'Program:exit'() {
        for (const [node, shell] of commands) if (shell !== 'other') check(node, shell);
      },
    };
  },
};

function runnerOf({ commands, shell }: ExecCall, assumed: LintShell | undefined): LintShell | 'other' {
  if (shell !== 'usual' && shell !== 'hidden') return shell;
  // One branch of a condition is often the one for cmd.exe.
  if (commands.length > 1) return 'other';
  return assumed ?? (shell === 'usual' ? 'sh' : 'bash');
}

function report(context: Rule.RuleContext, { rule, message, start, end, fix }: Diagnostic): void {
  const { sourceCode } = context;
  const apply =
    fix &&
    ((fixer: Rule.RuleFixer) => fix.edits.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text)));
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: 'finding',
    data: { message, rule },
    fix: fix?.safe ? apply : undefined,
    suggest: apply && !fix.safe ? [{ messageId: 'change', fix: apply }] : [],
  });
}
