import type { Parameter } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { adviceOnValue, isSureToSplit } from '../hints/advice.js';
import { quoteExpansion } from '../queries/quoting-fix.js';
import { isAlternative, listSignOf } from '../queries/splitting.js';

const REMEDIES = {
  quote: 'put it in double quotes',
  check: 'put it in double quotes if it is one value',
  files: 'it may hold several file names, and one with a space falls apart',
};

export const unquotedVariable: Rule = {
  summary: 'An unquoted variable, whose value is split at spaces and matched against file names.',
  reason: `With \`dir="my app"\`, \`rm -r $dir/build\` removes \`my\` and \`app/build\`. Double quotes keep the value whole.

A value that cannot split is not reported, nor is one that is meant to, such as \`flags="-c -z"\` or \`$CFLAGS\`. A path
that is known to hold a space is a finding of correctness. The fix is offered only where the text shows one value.`,
  severity: 'warning',
  category: ['style', 'correctness'],
  shellcheck: 2086,
  check(tree, report) {
    // Bun's own shell never splits a variable.
    if (tree.snippet.shell.emulator === 'bun-shell') return;
    for (const node of tree.all('Parameter')) {
      const advice = listSignOf(node) || isAlternative(node) ? undefined : adviceOnValue(tree, node);
      if (!advice || setsDefault(tree, node)) continue;
      const message = `\`$${node.name}\` is split at spaces and matched against file names; ${REMEDIES[advice]}`;
      const fix = advice === 'quote' ? quoteExpansion(tree, node) : undefined;
      if (fix && isSureToSplit(tree, node))
        report(node, `\`$${node.name}\` holds a space, and falls apart here; put it in double quotes`, fix, {
          category: 'correctness',
        });
      else report(node, message, fix);
    }
  },
  examples: {
    bad: [
      ['rm -r $dir/build', 'rm -r "$dir/build"'],
      ['ls $dir/*.txt', 'ls "$dir"/*.txt'],
      ['echo a >$1', 'echo a >"$1"'],
      ['name="annual report.pdf"; cat $name', 'name="annual report.pdf"; cat "$name"'],
      '[ $a = b ]',
      'a=1; read -r a; echo $a',
      'a=$1; if b; then a=1; fi; echo $a',
      'a=1 b; echo $a',
      'a=; echo $a',
    ],
    good: [
      'rm -r "$dir/build"',
      'a=$b',
      'export a=$b',
      '[[ $a = b ]]',
      'echo $? $# ${#a} $RANDOM $((a + $b))',
      'a=1; b=x$a; echo $a $b',
      'a=1; echo $a; a=$1',
      'for a in b c; do echo $a; done',
      'for ((i = 0; i < 3; i++)); do echo $i; done',
      'declare -i n; n=$1; echo $n',
      'quiet=; if a; then quiet=-q; fi; make $quiet',
      'a=$1; a=$?; b || a=2; exit $a',
      '$CC main.c',
      'ls ${all:+-a}',
      ': ${a:=b}',
      'case $a in b) ;; esac',
    ],
  },
};

/** `: ${name:=value}` throws the words away. */
function setsDefault(tree: Tree, node: Parameter): boolean {
  const command = tree.parentOf(tree.parentOf(node));
  return (
    node.operator?.endsWith('=') === true && command?.type === 'SimpleCommand' && knownText(command.words[0]) === ':'
  );
}
