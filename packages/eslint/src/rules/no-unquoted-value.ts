import { SpanSet } from '@quahog/excerpts';
import { ShellError } from '@quahog/lexer';
import { Tree } from '@quahog/lint';
import type { Rule } from 'eslint';
import { NAME_SCHEMA, NAMED_SCHEMA, onCommands, type Command, type NamedOptions } from '../commands/index.js';
import type { Draft } from '../javascript/drafts.js';
import { contains, withoutTypes, type JsNode } from '../javascript/syntax.js';
import { commandTextOf, type CommandText } from '../text/command-text.js';
import { culpritsOf } from '../trust/blame.js';
import { trustOf } from '../trust/trust.js';

interface Problem {
  node: JsNode;
  messageId: 'unquoted' | 'indirect' | 'enclosed';
  data?: Record<string, string>;
}

export const noUnquotedValue: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow values that go into a shell command unquoted', recommended: true },
    messages: {
      unquoted:
        "the shell reads this value as code; quote it with quahog's `quote` or `sh`, or run the program without a shell",
      indirect:
        'the shell reads this value as code, by way of line {{line}}; quote it or the string that holds it, or run the program without a shell',
      enclosed: 'this value is already quoted, and the quotes around it undo that; move it outside them',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: { ...NAMED_SCHEMA, quoters: { type: 'array', items: NAME_SCHEMA } },
      },
    ],
  },

  create(context) {
    const { quoters = [], ...named } = (context.options[0] ?? {}) as NamedOptions & { quoters?: string[] };
    const { sourceCode } = context;
    /** A constant may be run twice. */
    const [checked, reported] = [new Set<JsNode>(), new Set<JsNode>()];

    function* problemsIn({ values }: Command, draft: Draft): Generator<Problem> {
      const text = values === 'placed' ? undefined : commandTextOf(sourceCode.text, draft);
      if (!text?.holes.length) return;
      const enclosed = enclosedRanges(text);
      for (const { value, start } of text.holes) {
        if (checked.has(value)) continue;
        checked.add(value);
        const trust = trustOf(context, value, quoters);
        if (trust === 'unknown' && values === 'pasted') {
          const data = { line: String(value.loc?.start.line) };
          for (const node of culpritsOf(context, value, quoters)) {
            yield { node, messageId: contains(value, node) ? 'unquoted' : 'indirect', data };
          }
        } else if (trust !== 'fixed' && enclosed.has(start)) {
          yield { node: value, messageId: 'enclosed' };
        }
      }
    }

    return onCommands(context, named, (command) => {
      /** A value that a command uses five times is one problem. */
      const values = new Set<string>();
      for (const problem of command.drafts.flatMap((draft) => [...problemsIn(command, draft)])) {
        const value = sourceCode.getText(withoutTypes(problem.node));
        if (!values.has(value) && !reported.has(problem.node)) context.report(problem);
        values.add(value);
        reported.add(problem.node);
      }
    });
  },
};

/** Where quotes that a value brings along would be text, or would close the ones around them. */
function enclosedRanges({ excerpt }: CommandText): SpanSet {
  try {
    const tree = new Tree(excerpt.text, { excerpt, shell: { runner: 'bash' } }, { limits: {} });
    const quoted = tree.all('Literal').filter((literal) => tree.parentOf(literal)?.type === 'DoubleQuoted');
    return new SpanSet([...quoted, ...tree.all('SingleQuoted'), ...tree.all('AnsiCQuoted')]);
  } catch (error) {
    // `lint-command` reports a command that is beyond the limits.
    if (error instanceof ShellError) return new SpanSet([]);
    throw error;
  }
}
