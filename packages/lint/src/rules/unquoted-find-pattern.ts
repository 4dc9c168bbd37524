import type { Rule } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';
import { programGiven } from '../queries/commands.js';
import { hasBraceExpansion, isPattern } from '../queries/patterns.js';
import { quotePattern } from '../queries/quoting-fix.js';

const TAKES_PATTERN = /^-i?(?:name|lname|path|regex|wholename)$/;

export const unquotedFindPattern: Rule = {
  summary: 'An unquoted pattern for `find`, which the shell replaces with matching names from the current folder.',
  reason: `If \`a.log\` is in the current folder, \`find . -name *.log\` looks for \`a.log\` alone. With two such files it fails. Quotes
let \`find\` see the pattern.`,
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2061,
  check(tree, report) {
    if (!tree.text.includes('find')) return;
    for (const command of tree.all('SimpleCommand')) {
      command.words.forEach((word, index) => {
        if (!isPattern(word) || !TAKES_PATTERN.test(knownText(command.words[index - 1]) ?? '')) return;
        if (programGiven(command, word) !== 'find') return;
        const fix = hasBraceExpansion(word) ? undefined : quotePattern(tree, word, "'");
        report(word, 'the shell expands this pattern before `find` sees it; quote it', fix);
      });
    }
  },
  examples: {
    bad: [['find . -name *.log', "find . -name '*.log'"], 'find . -ipath "$a"/?', '/usr/bin/find . -name [ab]'],
    good: ["find . -name '*.log'", 'find . -name \\*.log', 'find src/* -name a'],
  },
};
