import { bareText, type Case, type CaseItem } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { isPattern } from '../queries/patterns.js';

export const unreachableCase: Rule = {
  summary: 'A branch of `case` that can never run.',
  reason:
    '`case` takes the first branch that matches, so a branch after `*)`, or with the pattern of an earlier one, is ' +
    'dead. So is a branch for an option that `getopts` is not told of.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const node of tree.all('Case')) {
      const items = node.items.filter((item) => item.type === 'CaseItem');
      checkOrder(items, report);
      checkOptions(tree, node, items, report);
    }
  },
  examples: {
    bad: [
      'case $1 in *) usage ;; start) run ;; esac',
      'case $1 in -v|--verbose) loud ;; -v) version ;; esac',
      'while getopts ab option; do case $option in a) x ;; c) y ;; esac; done',
    ],
    good: [
      'case $1 in start) run ;; *) usage ;; esac',
      'case $1 in *) log ;;& a) x ;; "*") y ;; b|b) z ;; esac',
      'while getopts a:b option; do case $option in a) x ;; b) y ;; h|?) usage ;; esac; done',
    ],
  },
};

function checkOrder(items: readonly CaseItem[], report: Report): void {
  const taken = new Set<string | undefined>();
  let isAllTaken = false;
  let isFallenInto = false;
  for (const { patterns, terminator } of items) {
    const texts = patterns.map((pattern) => (isPattern(pattern) ? undefined : knownText(pattern)));
    const isDead = isAllTaken || texts.every((text) => text !== undefined && taken.has(text));
    if (isDead && !isFallenInto && patterns[0])
      report(patterns[0], 'an earlier branch matches this too, so this one never runs');
    isFallenInto = terminator === ';&';
    if (terminator === ';;&') continue;
    for (const text of texts) taken.add(text);
    isAllTaken ||= patterns.some((pattern) => bareText(pattern) === '*');
  }
}

function checkOptions(tree: Tree, node: Case, items: readonly CaseItem[], report: Report): void {
  const loop = tree.parentOf(node);
  const [call] = loop?.type === 'While' && loop.body[0] === node ? loop.condition : [];
  if (call?.type !== 'SimpleCommand' || programOf(call) !== 'getopts') return;
  const [, letters, name] = call.words.map(knownText);
  if (letters === undefined || tree.sourceOf(node.subject).replace(/["${}]/g, '') !== name) return;
  for (const {
    patterns: [pattern, other],
  } of items) {
    const letter = knownText(pattern) ?? '';
    // An unknown `-h` mostly ends in the same help.
    if (!pattern || other || !/^[a-gi-zA-Z]$/.test(letter) || letters.includes(letter)) continue;
    report(pattern, `\`getopts\` refuses \`-${letter}\`, so this never runs; add the letter to its list`);
  }
}
