import { insert, replace } from '@quahog/excerpts';
import type { Redirect } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import { unsafeFix } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { bashismRule } from './bashism.js';

export const shAmpersandRedirect = bashismRule({
  summary: '`&>` or `>& file` in a command that sh runs.',
  reason:
    'sh reads `&>` as `&` and `>`. It starts the command in the background and redirects none of its output. ' +
    'After `>&`, dash accepts only the number of a descriptor.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3020, 3021],
  find(tree, found) {
    for (const at of tree.all('Redirect')) {
      if (at.operator === '&>' || at.operator === '&>>') {
        const message = `sh reads this \`&\` as "run in the background"; write \`${at.operator.slice(1)}file 2>&1\``;
        found({ at, message, fix: withoutAmpersand(tree, at), isInBusyBox: true });
      } else if (at.operator === '>&' && at.descriptor === undefined && /[^\d-]/.test(knownText(at.target) ?? '')) {
        const message = 'in sh only a descriptor can follow `>&`; write `>file 2>&1`';
        const fix = unsafeFix(replace({ start: at.start + 1, end: at.start + 2 }, ''), insert(at.end, ' 2>&1'));
        found({ at, message, fix, shellcheck: 3021, isInBusyBox: true });
      }
    }
  },
  examples: {
    bad: [
      ['make &> log', 'make > log 2>&1'],
      ['sleep 1&>log', 'sleep 1 >log 2>&1'],
      ['make >& log', 'make > log 2>&1'],
    ],
    good: ['make > log 2>&1', 'make >&2', 'make >&-', 'make >&"$fd"'],
  },
});

function withoutAmpersand({ text }: Tree, { start, end }: Redirect): Fix {
  // Without a blank in its place, `sleep 1&>log` would redirect descriptor 1.
  const gap = /\s/.test(text[start - 1] ?? ' ') ? '' : ' ';
  return unsafeFix(replace({ start, end: start + 1 }, gap), insert(end, ' 2>&1'));
}
