import type { Parameter } from '@quahog/lexer';
import { PlainValues } from '../analysis/plain-values.js';
import { quoteExpansion } from '../analysis/quoting-fix.js';
import { isAlternative, listSignOf, splitPlaceOf } from '../analysis/splitting.js';
import type { Rule } from '../engine/rule.js';
import { valueOf, type Tree } from '../engine/tree.js';

export const unquotedVariable: Rule = {
  summary: 'An unquoted variable, whose value is split at blanks and matched against file names.',
  severity: 'warning',
  shellcheck: 2086,
  check(tree, report) {
    let plainValues: PlainValues | undefined;
    for (const node of tree.all('Parameter')) {
      if (splitPlaceOf(tree, node) !== 'argument' || listSignOf(node) || isAlternative(node)) continue;
      if (setsDefault(tree, node) || (plainValues ??= new PlainValues(tree)).has(node)) continue;
      const message = 'the value is split at blanks and matched against file names; put it in double quotes';
      report(node, message, quoteExpansion(tree, node));
    }
  },
  examples: {
    bad: [
      ['rm -r $dir/build', 'rm -r "$dir/build"'],
      ['ls $dir/*.txt', 'ls "$dir"/*.txt'],
      ['echo a >$1', 'echo a >"$1"'],
      '[ $a = b ]',
      'a="b c"; echo $a',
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

/** `: ${name:=value}` throws the fields away. */
function setsDefault(tree: Tree, node: Parameter): boolean {
  const command = tree.parentOf(tree.parentOf(node));
  return (
    node.operator?.endsWith('=') === true && command?.type === 'SimpleCommand' && valueOf(command.words[0]) === ':'
  );
}
