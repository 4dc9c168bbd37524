import { SpanSet } from '@quahog/hosts';
import { ShellError } from '@quahog/lexer';
import { Tree } from '@quahog/lint';
import type { Rule } from 'eslint';
import { execCallOf } from './calls.js';
import { commandTextOf, type CommandText } from './command-text.js';
import type { JsNode } from './syntax.js';
import { trustOf } from './trust.js';

export const noUnquotedValue: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow values that go into an exec or execSync command unquoted', recommended: true },
    messages: {
      unquoted: 'the shell reads this value as code; use the `sh` template or `quote` of quahog, or call `execFile`',
      enclosed: 'this value is quoted already, and the quotes around it undo that; take them away',
    },
    schema: [],
  },

  create(context) {
    const seen = new Set<JsNode>();

    function check(command: JsNode): void {
      const text = seen.has(command) ? undefined : commandTextOf(context, command);
      seen.add(command);
      if (!text) return;
      const enclosed = enclosedRanges(text);
      for (const { value, start } of text.holes) {
        const trust = trustOf(context, value);
        if (trust === 'unknown') context.report({ node: value, messageId: 'unquoted' });
        if (trust === 'quoted' && enclosed.has(start)) context.report({ node: value, messageId: 'enclosed' });
      }
    }

    return { CallExpression: (node) => execCallOf(context, node)?.commands.forEach(check) };
  },
};

/** Where quotes that a value brings along would be text, or would close the ones around them. */
function enclosedRanges({ excerpt }: CommandText): SpanSet {
  try {
    const tree = new Tree(excerpt.text, { excerpt, runner: 'bash' }, {});
    const quoted = tree.all('Literal').filter((literal) => tree.parentOf(literal)?.type === 'DoubleQuoted');
    return new SpanSet([...quoted, ...tree.all('SingleQuoted'), ...tree.all('AnsiCQuoted')]);
  } catch (error) {
    // `lint-command` reports a command that is beyond the limits.
    if (error instanceof ShellError) return new SpanSet([]);
    throw error;
  }
}
