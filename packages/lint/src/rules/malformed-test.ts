import { insert } from '@quahog/excerpts';
import { bareText, type Node, type SimpleCommand, type Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { unsafeFix, type Report, type Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { commandsNamed, type NamedCommand } from '../queries/named-commands.js';
import { activeText } from '../queries/patterns.js';
import { literalOf, quoted, textWithHoles } from '../queries/words.js';

const COMPARISON = /^(?:[=!]?=|-(?:eq|ne|[lg][te]))$/;
const BINARY = /^(?:[=!]?=|[<>]|-(?:eq|ne|[lg][te]|nt|ot|ef))$/;
const UNARY = /^-[a-zA-Z]$/;

export const malformedTest: Rule = {
  summary: 'A `[ … ]` that fails whatever its values are, because a blank, a bracket or an operator is missing.',
  reason:
    '`[` is a command, so each bracket, operator and value must be a word of its own. `&&` and `||` end that command ' +
    'before its `]`. A malformed test prints an error and counts as false, so an `if` hides the failure.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const secondHalves = new Set<Node | undefined>();
    for (const call of commandsNamed(tree, ['[', 'test'])) secondHalves.add(checkBrackets(tree, call, report));
    for (const { commands } of tree.all('Pipeline')) {
      const [first] = commands;
      if (first && isTest(first)) report(first, 'a test prints nothing, and `|` drops its result; write `||`');
    }
    for (const { command } of tree.all('Background')) {
      if (isTest(command)) report(command, '`&` runs this test in the background, and drops its result; write `&&`');
    }
    if (tree.snippet.origin?.looksLikeExecForm) return;
    for (const command of tree.all('SimpleCommand')) if (!secondHalves.has(command)) checkOther(tree, command, report);
  },
  examples: {
    bad: [
      'if [ "$1" = fast]; then run; fi',
      ['[ -f "$a"] && run', '[ -f "$a" ] && run'],
      '[ "$1" = a || "$1" = b ]',
      '[ -f a ]]',
      'if [ -f a }; then run; fi',
      '["$a" = b ]',
      '[[-e a ]]',
      '[ -f a ] [ -f b ]',
      'test -f a ]',
      'if grep -q a b ]]; then run; fi',
      'if "$a" == b; then run; fi',
      '[ "$a" ="b" ]',
      '[ "$a" ! = b ]',
      '[ !"$a" = "" ]',
      '[ "$a" = ]',
      '[ grep -q a b ]',
      '[ "$a" =~ ^b ]',
      '[ -f a and -f b ]',
      '[ -f a ] | [ -f b ]',
      'if [ -f a ] & [ -f b ]; then run; fi',
    ],
    good: [
      'if [ "$1" = fast ]; then run; fi',
      '[ "$1" = "]" ] || [ "$1" = "=go" ]',
      '[ ! \\( -f a -o "$b" != c \\) -a -n "$d" ]',
      '[ $not -f a ] || [ "$a" $operator b ] || [ "$@" ] || [ -z $a ]',
      'test -n "$a" || echo ]',
      'test unit fast; test() { :; }',
      '"$compare" "$a" -eq 1',
      'hosts=$($PERL -ne "$script" <list)',
    ],
  },
};

/** Gives the command that holds the rest of a test which `&&` or `||` has cut in two. */
function checkBrackets(tree: Tree, { node, name, nameWord, args }: NamedCommand, report: Report): Node | undefined {
  const last = args.at(-1) ?? nameWord;
  const end = textWithHoles(last);
  const closer = args.findIndex((word) => bareText(word) === ']');
  const beyond = name === '[' && closer > 0 && !BINARY.test(textWithHoles(args[closer - 1])) && args[closer + 1];
  if (beyond) report(beyond, 'this follows the `]`, so the test fails; put `&&`, `||` or `;` before it');
  else if (name === 'test' || end === ']') checkOperands(tree, name === '[' ? args.slice(0, -1) : args, report);
  else if (end === ']]') report(last, 'the test starts with `[`, so it must end with `]`');
  else if (activeText(last).endsWith(']')) {
    report(
      last,
      'the test has no `]` of its own, so it fails; put a blank before the bracket',
      unsafeFix(insert(last.end - 1, ' ')),
    );
  } else if (!activeText(last).endsWith(HOLE) || tree.host === 'github-actions') {
    const chain = tree.parentOf(node);
    const rest =
      chain?.type === 'AndOr' ? chain.commands.find((next) => next.start > node.start && isClosing(next)) : undefined;
    const advice = rest ? '`&&` and `||` end the command before its `]`; write `[ a ] || [ b ]`' : 'its `]` is missing';
    report(node, `this test always fails: ${advice}`);
    return rest;
  }
  return undefined;
}

function isTest(node: Node): boolean {
  return node.type === 'TestCommand' || (node.type === 'SimpleCommand' && programOf(node) === '[');
}

function isClosing(node: Node): boolean {
  const last = node.type === 'SimpleCommand' ? node.words.at(-1) : undefined;
  return last !== undefined && /^\]\]?$/.test(bareText(last) ?? '');
}

/** Follows the grammar of `test` up to the first word that cannot stand where it does. */
function checkOperands(tree: Tree, words: readonly Word[], report: Report): void {
  const texts = words.map(textWithHoles);
  for (let at = 0; at < texts.length; at++) {
    const isComparison = () => at + 2 < texts.length && BINARY.test(texts[at + 1] ?? '');
    while (!isComparison() && (texts[at] === '!' || texts[at] === '(')) at++;
    const first = words[at];
    if (!first) return;
    if (isComparison() && first.parts.length > 1 && literalOf(first.parts[0]) === '!') {
      return report(first, 'this `!` is part of the value, and negates nothing; put a blank after it');
    }
    const length = isComparison() ? 3 : UNARY.test(texts[at] ?? '') ? 2 : 1;
    at += length;
    while (texts[at] === ')') at++;
    const [stray, text = ''] = [words[at], texts[at]];
    if (!stray || text === '-a' || text === '-o') continue;
    // An expansion may give an operator, or nothing.
    const mayBeOperator = text.replace(/^-/, '').startsWith(HOLE);
    const mayVanish =
      texts[at - 1]?.replaceAll(HOLE, '') === '' && (UNARY.test(text) || text === '!') && texts[at + 1] !== '=';
    if (mayBeOperator || mayVanish || activeText(first).includes(HOLE)) return;
    return report(stray, `this test always fails: ${explain(tree, stray, length === 1 ? first : undefined)}`);
  }
}

function explain(tree: Tree, stray: Word, alone: Word | undefined): string {
  const text = textWithHoles(stray);
  if (text === '=~') return '`=~` works only in `[[ … ]]`';
  if (text === ']') return '`test` takes no `]`';
  if (text === 'and' || text === 'or') return 'join two tests with `&&` or `||`';
  if (alone && BINARY.test(text)) return `${quoted(tree, stray)} needs a value after it`;
  if (alone && /^[a-z][\w-]*$/.test(bareText(alone) ?? '')) return 'brackets do not run a command; leave them out';
  return `${quoted(tree, stray)} is no operator that fits here; check it, and the blanks around it`;
}

/** A test whose opening bracket is joined to the next word, or is missing. */
function checkOther(tree: Tree, command: SimpleCommand, report: Report): void {
  const { words } = command;
  const [name, second] = words;
  if (!name || !second) return;
  const text = textWithHoles(name);
  if (literalOf(name.parts[0]).startsWith('[')) {
    if (/^\[\[?$/.test(text) || !textWithHoles(words.at(-1)).endsWith(']')) return;
    report(name, `the shell looks for a command ${quoted(tree, name)}; put a blank after the bracket`);
  } else if (text === HOLE && words.length === 3 && COMPARISON.test(bareText(second) ?? '')) {
    // Where nothing tests the status, `-ne` is more likely an option, as in `$PERL -ne "$script"`.
    if (!/^[=!]=$/.test(bareText(second) ?? '') && !tree.model.stateAt(command).isTested) return;
    // If the value is `true` or `false`, running it gives the right answer.
    const isDoubtful = textWithHoles(words[2]) === 'true';
    report(command, 'this runs the first value as a command; put the comparison in `[ … ]`', undefined, { isDoubtful });
  } else if (
    isClosing(command) &&
    tree.parentOf(command)?.type === 'IfClause' &&
    tree.model.stateAt(command).isTested
  ) {
    if (text === 'test' || words.some((word) => activeText(word).includes('['))) return;
    report(words.at(-1) ?? name, 'this bracket closes no test, so the command gets it as an argument');
  }
}
