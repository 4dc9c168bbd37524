import { bareText, type Word } from '@quahog/lexer';
import { isFileTest } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { setOf } from '../queries/commands.js';
import { activeText, isPattern } from '../queries/patterns.js';
import { programCalls, readOptions } from '../queries/program-calls.js';
import { testsOf } from '../queries/tests.js';
import { usesOf } from '../queries/uses.js';
import { literalOf, textWithHoles } from '../queries/words.js';

/** Programs that take every operand for the name of a file, and expand nothing themselves. */
const TAKE_FILES = ['cat', 'chmod', 'chown', 'cp', 'du', 'ln', 'ls', 'mkdir', 'mv', 'rm', 'rmdir', 'touch'];

const GLOB = /\/\*|^\*\.\w|[\w.-]\*(?:\.\w+)?$/;
const BRACES = /\{[\w./-]*(?:,[\w./-]*)+\}|\{\d+\.\.\d+\}/;

export const quotedPattern: Rule = {
  summary: 'A `*` or `{a,b}` that the shell does not expand, in the name of a file.',
  reason:
    'In quotes, `*` and braces are plain characters, so `rm -f "$dir/*"` removes nothing and does not fail. Close the ' +
    'quotes before them: `"$dir"/*`. `[[ -f … ]]` expands no pattern at all, and a blank ends a list in braces.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const check = (word: Word) => {
      const sign = quotedSignIn(word);
      if (sign) report(word, `in quotes, ${sign} part of the name; close the quotes before that`);
    };
    for (const { args, wrappers } of programCalls(tree, ...TAKE_FILES)) {
      // `ssh` gives its arguments to another shell.
      if (wrappers.every((name) => name === 'sudo')) readOptions(args, VALUED).operands.forEach(check);
      const open = args.find(
        (word, index) => /\{[^{}]*,$/.test(activeText(word)) && activeText(args[index + 1] ?? word).includes('}'),
      );
      if (open) report(open, 'a blank ends this word, so its braces are not expanded; remove the blank');
    }
    for (const {
      node,
      operator,
      operands: [word],
    } of testsOf(tree)) {
      if (!word || !isFileTest(operator)) continue;
      if (GLOB.test(textWithHoles(word)) && (node.type !== 'SimpleCommand' || !isPattern(word))) {
        report(word, 'this tests for a file with a `*` in its name; loop over the pattern, or use `compgen -G`');
      }
    }
    for (const loop of tree.all('For')) {
      const [only, other] = loop.words ?? [];
      if (!only || other || !quotedSignIn(only)) continue;
      // A use without quotes expands the pattern after all.
      if (usesOf(tree, bareText(loop.name) ?? '').every(({ isQuoted }) => isQuoted)) check(only);
    }
  },
  examples: {
    bad: [
      'rm -rf "$build/*"',
      'mkdir -p "app/{bin,lib}"',
      "sudo cp 'dist/*.js' /srv",
      'chmod +x bin/{start, stop}',
      '[[ -f patches/*.patch ]]',
      '[ -e "$logs/*.log" ]',
      'for file in "src/*.c"; do cc "$file"; done',
    ],
    good: [
      'rm -rf "$build"/*',
      'mkdir -p "app/"{bin,lib} "${a:-b,c}"',
      'ls --ignore "*.o" -I "*.a"; git rm "*.o"; ssh host rm "/tmp/*"',
      'for pattern in "*.c"; do ls $pattern; done',
    ],
  },
};

const VALUED = setOf('I ignore hide exclude');

function quotedSignIn({ parts }: Word): string | undefined {
  const isBare = (sign: string) => parts.some((part) => literalOf(part).includes(sign));
  const text = textWithHoles({ parts });
  // A backslash shows that the character itself is meant.
  if (parts.some(({ type }) => type === 'Escaped')) return undefined;
  if (GLOB.test(text) && !isBare('*')) return 'the `*` is';
  return BRACES.test(text) && !isBare('{') ? 'the braces are' : undefined;
}
