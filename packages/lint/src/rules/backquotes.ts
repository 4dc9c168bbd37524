import { parse } from '@quahog/ast';
import { applyEdits, replace } from '@quahog/excerpts';
import type { CommandSubstitution } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { marksCode } from '../queries/prose.js';

export const backquotes: Rule = {
  summary: 'A command substitution in backquotes, which change the meaning of backslashes and do not nest.',
  reason: `Backquotes remove one level of backslashes, and need more of them to nest. \`$(…)\` does neither, and works in every POSIX
shell. There is no fix where shells disagree on the text inside, or where it holds a here-document or ends in a comment.`,
  severity: 'warning',
  category: 'style',
  shellcheck: 2006,
  check(tree, report) {
    for (const node of tree.all('CommandSubstitution')) {
      // Backquotes around nothing but a comment are the only way to put one in the middle of a command.
      if (!node.backquoted || node.body.every(({ type }) => type === 'Comment')) continue;
      // Writing those as `$(…)` would hide the mistake.
      if (marksCode(tree, node)) continue;
      report(node, 'backquotes remove a level of backslashes and do not nest; write `$(…)`', rewrite(tree, node));
    }
  },
  examples: {
    bad: [
      ['now=`date`', 'now=$(date)'],
      ['a=`echo \\`echo b\\``', 'a=$(echo $(echo b))'],
      ['a="`echo \\"b\\" \\\\\\$c`"', 'a="$(echo "b" \\$c)"'],
      ['a=`(echo b)`', 'a=$( (echo b))'],
      'a=`echo b # c`',
    ],
    good: ['now=$(date)', "echo '`date`'", 'echo a `# why` b', 'echo "Run `make` first"'],
  },
};

function rewrite(tree: Tree, node: CommandSubstitution): Fix | undefined {
  const { start, end } = node;
  const body = tree.text.slice(start + 1, end - 1);
  const isQuoted = tree.parentOf(node)?.type === 'DoubleQuoted';
  if (body.includes('\\"') && isEscapedQuoteUnportable(tree, node)) return undefined;
  // Backquotes drop a line continuation even inside single quotes and comments.
  if (body.includes('\\\n') && /['#]/.test(body)) return undefined;
  if (tree.text[start - 1] === '$' || body.includes('<<')) return undefined;

  const escapes = [...body.matchAll(/\\[^]/g)].filter(([pair]) => /[$`\\]$/.test(pair) || (isQuoted && pair === '\\"'));
  const edits = [
    // `$((` would start arithmetic.
    replace({ start, end: start + 1 }, /^(?:\\\n)*\(/.test(body) ? '$( ' : '$('),
    ...escapes.map(({ index }) => replace({ start: start + 1 + index, end: start + 2 + index }, '')),
    replace({ start: end - 1, end }, ')'),
  ];
  // A comment or a backslash at the end would swallow the parenthesis.
  const isClosed =
    parse(applyEdits(tree.text, edits, node), { tolerant: true, maxDepth: tree.script.maxDepth, maxLength: Infinity })
      .errors.length === 0;
  return isClosed ? { safe: true, edits } : undefined;
}

/** Shells disagree on what `\"` means in backquotes that stand in a here-document, in `${…}` or in arithmetic. */
function isEscapedQuoteUnportable(tree: Tree, node: CommandSubstitution): boolean {
  return [...tree.ancestorsOf(node)].some(({ type }) => /^(?:HereDocument|Parameter|Arithmetic)/.test(type));
}
