import { programOf } from '../analysis/commands.js';
import { hasBraceExpansion, isPattern } from '../analysis/patterns.js';
import { quotePattern } from '../analysis/quoting-fix.js';
import type { Rule } from '../engine/rule.js';
import { valueOf } from '../engine/tree.js';

const TAKES_PATTERN = /^-i?(?:name|lname|path|regex|wholename)$/;

export const unquotedFindPattern: Rule = {
  summary: 'An unquoted pattern for `find`, which the shell replaces with matching names from the current folder.',
  severity: 'warning',
  shellcheck: 2061,
  check(tree, report) {
    for (const command of tree.all('SimpleCommand')) {
      if (programOf(command) !== 'find') continue;
      command.words.forEach((word, index) => {
        if (!isPattern(word) || !TAKES_PATTERN.test(valueOf(command.words[index - 1]) ?? '')) return;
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
