import { bareText, isName, type Node, type Span, type Word } from '@quahog/lexer';
import { isNumberTest, testOf, testsIn, type Test } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { commandsNamed, type NamedCommand } from '../queries/named-commands.js';
import { activeText, isPattern } from '../queries/patterns.js';
import { testsOf } from '../queries/tests.js';
import { quoted, textWithHoles } from '../queries/words.js';

const FOR_NUMBERS: Readonly<Record<string, string>> = { '>': '-gt', '<': '-lt', '>=': '-ge', '<=': '-le', '<>': '!=' };

export const wrongComparison: Rule = {
  summary: 'A test whose operator does not fit its values, such as `-eq` with a word or `>` with a number.',
  reason:
    '`-eq` and its kin compare whole numbers: `[` fails on other text, and `[[` takes a word for a variable, which is ' +
    'mostly 0. In `[ … ]`, `>` is a redirect that writes a file, and `=` knows no patterns. In `[[ … ]]`, `>` compares ' +
    'text, so 10 comes before 9. One value always differs from one of two others, so `!=` joined by `||` is always true.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const test of testsOf(tree)) checkOperands(tree, test, report);
    for (const call of commandsNamed(tree, ['[', 'test'])) checkRedirects(call, report);
    for (const { operands, operator } of tree.all('LogicalTest'))
      checkChain(tree, operands.map(testOf), operator, report);
    for (const { commands, operators } of tree.all('AndOr')) {
      const other = operators.findIndex((operator) => operator !== operators[0]);
      const tests = commands.slice(0, other < 0 ? undefined : other + 1).map(soleTestOf);
      checkChain(tree, tests, operators[0], report);
    }
  },
  examples: {
    bad: [
      '[ "$mode" -eq "none" ]',
      '[ "x$a" -ne xfalse ]',
      '[[ $type -eq "kvm" ]]',
      '[[ $a -eq true ]]',
      '[ "$version" -ge 3.10 ]',
      '[ "$count" > 5 ]',
      '[ "$a" <> "" ]',
      '[ "$a" >= 1 ]',
      '[[ $count > 5 ]]',
      '[ "$file" = *.txt ]',
      '[ "$a" != b ] || [ "$a" != c ]',
      '[[ $a == b && $a == c ]]',
    ],
    good: [
      '[ "$mode" = "none" ]',
      '[ "$#" -eq "0" ] && [[ b > a ]] && [ "$a" \\> "$b" ]',
      'most=3; [[ $a -gt most || $a -eq 0x1f || $a -lt $b+1 || $a -gt "most" ]]',
      '[ "$a" -eq "$a" 2>/dev/null ] && [ -f a ] >log',
      '[ "$a" = "*" ] || [[ $a = *.txt ]]',
      '[ "$a" != b ] && [ "$a" != c ] || [ "$a" != d ]',
      '[[ $a == b* && $a == *c ]]',
    ],
  },
};

function checkOperands(tree: Tree, { node, operator = '', operands }: Test, report: Report): void {
  const isSingle = node.type === 'SimpleCommand';
  const [, right] = operands;
  if (isNumberTest(operator)) {
    const word = operands.find((operand) => (isSingle ? isNoInteger(operand) : isNoArithmetic(tree, operand)));
    if (word)
      report(
        word,
        `\`${operator}\` compares whole numbers, and ${quoted(tree, word)} is none; compare text with \`=\` or \`!=\``,
      );
  } else if (!isSingle && /^[<>]$/.test(operator) && operands.some((word) => /^\d{1,3}$/.test(knownText(word) ?? ''))) {
    const message = `\`${operator}\` compares text, in which 10 comes before 9; write \`${FOR_NUMBERS[operator]}\``;
    report(node, message, undefined, { isDoubtful: true });
  } else if (isSingle && right && /^[=!]?=$/.test(operator) && /^[^/*]*\*[^/]*$/.test(activeText(right))) {
    if (textWithHoles(right) === '*') return;
    report(right, '`[` matches no patterns, and the shell expands this one to file names; use `case` or `[[ … ]]`');
  }
}

function isNoInteger(word: Word): boolean {
  // A build step may fill in `@NAME@` or `%NAME%`.
  return /^[^@%{]*$/.test(textWithHoles(word)) && /[A-Za-z]|\d\.\d/.test(textWithHoles(word));
}

function isNoArithmetic(tree: Tree, word: Word): boolean {
  const text = knownText(word) ?? '';
  if (/^\d+(?:\.\d+)+$/.test(text)) return true;
  const isMeantAsText = bareText(word) === undefined || /^(?:true|false|yes|no)$/.test(text);
  return isName(text) && isMeantAsText && tree.model.definitionsOf(text).length === 0;
}

function checkRedirects({ node, name, args }: NamedCommand, report: Report): void {
  const last = args.at(-1);
  const isInside = ({ start }: Span) => (name === '[' ? last !== undefined && start < last.start : args.length === 1);
  for (const redirect of node.redirects) {
    const target = textWithHoles(redirect.target);
    const operator = redirect.operator + (target.startsWith('=') ? '=' : '');
    const meant = FOR_NUMBERS[operator];
    if (!meant || redirect.descriptor !== undefined || target.startsWith('/dev/') || !isInside(redirect)) continue;
    report(redirect, `here \`${operator}\` is a redirect, and compares nothing; write \`${meant}\``);
  }
}

function soleTestOf(command: Node): Test | undefined {
  if (command.type === 'TestCommand') return testOf(command.condition);
  if (command.type !== 'SimpleCommand' || command.words.length !== 5 || programOf(command) !== '[') return undefined;
  return testsIn(command, '[', command.words.slice(1))[0];
}

/** Reports the second of two comparisons of one variable that settle the whole chain between them. */
function checkChain(
  tree: Tree,
  tests: readonly (Test | undefined)[],
  joiner: string | undefined,
  report: Report,
): void {
  const settling = joiner === '||' ? /^(?:!=|-ne)$/ : /^(?:==?|-eq)$/;
  const compared = new Map<string, string>();
  for (const test of tests) {
    // Any other command may change the variable.
    if (!test) compared.clear();
    const [left, right] = test?.operands ?? [];
    const value = knownText(right);
    if (!test || !left || !right || value === undefined || isPattern(right) || !settling.test(test.operator ?? ''))
      continue;
    const subject = tree.sourceOf(left);
    if (!/^"?\$\{?\w+\}?"?$/.test(subject)) continue;
    if ((compared.get(subject) ?? value) !== value) {
      const [verdict, meant] = joiner === '||' ? ['true', '&&'] : ['false', '||'];
      return report(
        test.node,
        `with the test before it, this is ${verdict} for every value; join them with \`${meant}\``,
      );
    }
    compared.set(subject, value);
  }
}
