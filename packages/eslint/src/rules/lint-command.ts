import { configuredRulesOf, describeWithPlace, Failure } from '@quahog/cli';
import { ShellError } from '@quahog/lexer';
import { findingsInSnippet, RULE_NAMES, settingsOf, type Diagnostic, type LintOptions } from '@quahog/lint';
import type { Rule } from 'eslint';
import { resolve } from 'node:path';
import { NAMED_SCHEMA, onCommands, type Command, type NamedOptions } from '../commands/index.js';
import type { Draft } from '../javascript/drafts.js';
import { isShTemplate } from '../javascript/origins.js';
import type { JsNode } from '../javascript/syntax.js';
import { snippetOf } from './snippet.js';

type Settings = ReturnType<typeof settingsOf>;

const SEVERITIES = Object.fromEntries(RULE_NAMES.map((name) => [name, { enum: ['off', 'warning', 'error'] }]));

export const lintCommand: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Lint the commands that are given to a shell', recommended: true },
    fixable: 'code',
    hasSuggestions: true,
    messages: { finding: '{{message}} [{{rule}}]', change: 'Apply the fix, which may change what the command does' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          shell: { enum: ['sh', 'bash'] },
          rules: { type: 'object', additionalProperties: false, properties: SEVERITIES },
          ...NAMED_SCHEMA,
        },
      },
    ],
  },

  create(context) {
    const options = (context.options[0] ?? {}) as LintOptions & NamedOptions;
    const file = context.sourceCode.text;
    /** An `sh` template that is given to `exec` is read once, for the shell of that call. */
    const claimed = new Set<JsNode>();
    /** A constant may be run twice. */
    const reported = new Set<string>();

    function openShTemplate(part: JsNode | string): JsNode | string {
      if (typeof part === 'string' || !isShTemplate(context, part)) return part;
      claimed.add(part);
      return part.quasi;
    }

    function check(command: Command, { parts, isExact }: Draft, call: JsNode, settings: Settings): void {
      const draft = { parts: parts.map(openShTemplate), isExact };
      const snippet = snippetOf(context, command, draft, call, options.shell);
      if (!snippet) return;
      for (const { diagnostic } of findingsInSnippet(file, snippet, settings)) {
        const key = `${diagnostic.rule} ${diagnostic.start}`;
        // Parts that are never there together need not make a valid command.
        if (reported.has(key) || (!isExact && diagnostic.rule === 'syntax-error')) continue;
        reported.add(key);
        report(context, isExact ? diagnostic : { ...diagnostic, fix: undefined });
      }
    }

    const found: [Command, JsNode][] = [];
    return {
      ...onCommands(context, options, (command, node) => found.push([command, node])),
      'Program:exit'() {
        const [[, first] = []] = found;
        const settings = first && settingsFor(context, options, first);
        if (!settings) return;
        const calls = found.filter(([, node]) => node.type === 'CallExpression');
        const templates = found.filter(([, node]) => node.type !== 'CallExpression');
        for (const [command, node] of [...calls, ...templates]) {
          try {
            if (!claimed.has(node)) for (const draft of command.drafts) check(command, draft, node, settings);
          } catch (error) {
            if (!(error instanceof ShellError)) throw error;
            context.report({ node, messageId: 'finding', data: { message: error.message, rule: error.code } });
          }
        }
      },
    };
  },
};

/**
 * The rule's options outrank quahog.config.json. That is read anew for each file with a command, since an editor keeps
 * ESLint running. A fault in it is reported at `node`.
 */
function settingsFor(context: Rule.RuleContext, options: LintOptions, node: JsNode): Settings | undefined {
  try {
    const configured = configuredRulesOf(resolve(context.cwd, context.filename));
    return configured && settingsOf({ ...options, ...configured, rules: { ...configured.rules, ...options.rules } });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    context.report({ node, messageId: 'finding', data: { message: describeWithPlace(error), rule: 'bad-config' } });
    return settingsOf(options);
  }
}

function report(context: Rule.RuleContext, { rule, message, start, end, fix }: Diagnostic): void {
  const { sourceCode } = context;
  const apply =
    fix &&
    ((fixer: Rule.RuleFixer) => fix.edits.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text)));
  context.report({
    // The end of a command may be written before its start, in a constant.
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(Math.max(start, end)) },
    messageId: 'finding',
    data: { message, rule },
    fix: fix?.safe ? apply : undefined,
    suggest: apply && !fix.safe ? [{ messageId: 'change', fix: apply }] : [],
  });
}
