import { replace } from '@quahog/excerpts';
import { quote } from '@quahog/quote';
import { safeFix, type Rule } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';

/** Characters that are ordinary to cmd.exe too, since it may run a package script. */
const QUOTED_PLAIN_TEXT = /^(["'])([\w./:@+-]+)\1$/;

export const needlessQuotes: Rule = {
  summary: 'Quotes around an argument or a value that means the same without them.',
  reason: `\`"main"\` and \`main\` are the same word to the shell. This is a matter of style, so the rule is off by default.`,
  severity: 'off',
  category: 'style',
  check(tree, report) {
    for (const word of tree.all('Word')) {
      const value = word.parts.length === 1 ? QUOTED_PLAIN_TEXT.exec(tree.sourceOf(word))?.[2] : undefined;
      const owner = tree.parentOf(word);
      const isArgument = owner?.type === 'SimpleCommand' && owner.words[0] !== word;
      if (value === undefined || !(isArgument || (owner?.type === 'Assignment' && owner.value === word))) continue;
      // With no double quote left in the line, make would run the system's `echo`, which is not the shell's.
      if (tree.host === 'makefile' && isArgument && knownText(owner.words[0]) === 'echo') continue;
      // Bare, `"2">log` would name a descriptor, and a keyword could start a command after `coproc`.
      if (/[<>\\]/.test(tree.text[word.end] ?? '') || quote(value) !== value) continue;
      report(word, 'these quotes change nothing; remove them', safeFix(replace(word, value)));
    }
  },
  examples: {
    bad: [
      ['git checkout "main"', 'git checkout main'],
      ["a='b'", 'a=b'],
    ],
    good: ['git checkout main', 'echo "a b" "" "*" "$a" "~"', 'echo "2">log', '"ls"', 'cat <<"END"\nEND'],
  },
};
