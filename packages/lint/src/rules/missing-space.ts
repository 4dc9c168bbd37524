import type { SimpleCommand, Word } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programGiven } from '../queries/commands.js';
import { writtenAt } from '../queries/layout.js';
import { functionsOf } from '../queries/named-commands.js';
import { activeText } from '../queries/patterns.js';
import { literalOf, quoted, textWithHoles } from '../queries/words.js';

const COMMANDS =
  'cat cd chmod chown cp curl echo exit export grep kill ln ls mkdir mv printf read rm sed set sleep sudo tar touch wget'.replaceAll(
    ' ',
    '|',
  );

/** `ls-l`, `cd..`, `exit1` and `chkconfig--level`. A program such as `ls-lint` has more letters. */
const JOINED_NAME = new RegExp(
  String.raw`^(?:(?:${COMMANDS})-(?:[a-zA-Z]|rf|la|al|[xc]z?v?f)|cd\.\.|(?:exit|sleep)\d+|[a-z][a-z-]*[a-z]--[a-z][a-z-]+)$`,
);
const BEFORE_QUOTE = new RegExp(`^(?:${COMMANDS})$`);
const JOINED_OPTION = /^-(?:[a-zA-Z]|-[a-z][a-z-]+|prune|print0?|exec|type|name|delete)$/;

export const missingSpace: Rule = {
  summary: 'Two words with no blank between them, such as `ls-l` or `make#comment`.',
  reason:
    'Only a blank ends a word. A quote does not, nor does a backslash at the end of a line. `#` starts a comment only ' +
    'at the start of a word.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const command of tree.all('SimpleCommand')) {
      checkName(tree, command, report);
      command.words.forEach((word, index) => checkWord(tree, word, index + 2 < command.words.length, report));
    }
  },
  examples: {
    bad: [
      'ls-l /tmp',
      'chkconfig--level 345 web on',
      'printf"%s" a',
      'go install tool@v1# the last that works',
      'read -i "y"-p "Go on?" answer',
      'docker run --rm\\\n--name web image',
      'chown app:app-R /data',
    ],
    good: [
      'ls -l /tmp',
      'ls-lint; git-lfs pull; web--start() { :; }; web--start',
      'echo page.html#top "$#" C# code # a comment',
      'sed s#a#b# file',
      'cp "$name"-x "a"-linux b',
      'docker run --rm \\\n--name web image',
    ],
  },
};

function checkName(tree: Tree, { words: [name] }: SimpleCommand, report: Report): void {
  if (!name) return;
  const [first, second] = name.parts;
  const text = literalOf(first);
  const isJoined = second ? BEFORE_QUOTE.test(text) && /Quoted$/.test(second.type) : JOINED_NAME.test(text);
  if (!isJoined || functionsOf(tree).has(text)) return;
  const isDoubtful = text.includes('--') && tree.model.unknowns.length > 0;
  report(name, `the shell looks for a command ${quoted(tree, name)}; put a blank after the name`, undefined, {
    isDoubtful,
  });
}

function checkWord(tree: Tree, word: Word, isBeforeWords: boolean, report: Report): void {
  const [first, second, third] = word.parts;
  const last = literalOf(word.parts.at(-1));
  const owner = tree.parentOf(word);
  const program = owner?.type === 'SimpleCommand' && /[#R]$/.test(last) ? programGiven(owner, word) : undefined;
  if (isBeforeWords && last.endsWith('#') && /^[^#-][^#]+#$/.test(textWithHoles(word)) && program !== 'echo') {
    report(
      { start: word.end - 1, end: word.end },
      'this `#` starts no comment, so the text after it is arguments; put a blank before it',
    );
  } else if (program === 'chown' && /:.+-R$/.test(textWithHoles(word))) {
    report(word, '`-R` is part of the name of the group; put a blank before it');
  } else if (first && second && !third && /Quoted$/.test(first.type) && JOINED_OPTION.test(last)) {
    if (knownText(word) !== undefined)
      report(second, `${quoted(tree, second)} is part of the word before it; put a blank between them`);
  } else if (activeText(word).includes('--', 1) && /[^\s\\]\\\r?\n\t?--[a-z]/.test(writtenAt(tree, word))) {
    report(word, 'the backslash joins the next line to this word; put a blank before it');
  }
}
