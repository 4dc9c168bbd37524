import type { Word } from '@quahog/lexer';
import { HOLE, PLAIN_WORD, SOME_TEXT } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { readSed } from '../languages/sed.js';
import { scriptsFor } from '../queries/text-tools.js';
import { textWithHoles } from '../queries/words.js';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** A string, a comment, a regex where no division can stand, or a bracket. */
const AWK_TOKEN =
  /"(?:\\[^]|[^"\\\n])*"?|#.*|(?<=(?:^|[~(,!&|{};=\n]|\b(?:case|else|print|return))\s{0,20})\/(?:\\.|\[\^?\]?[^\]\n]{0,80}\]|[^/\\\n])*\/?|[()[\]{}]/g;

export const brokenScript: Rule = {
  summary: 'A script for `sed` or `awk` that the program refuses.',
  reason:
    'A `/` in a path ends the regex of `sed` early, also where a variable brings it in. Choose another delimiter, as ' +
    'in `s|a|b|`. A missing delimiter, or an unbalanced bracket for `awk`, fails too. In a pipeline or a substitution, ' +
    'that often leaves only an empty result.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const seds = scriptsFor(tree, 'sed');
    for (const [index, { call, word }] of seds.entries()) {
      // The text of `a\` goes on in the next `-e`.
      const previous = seds[index - 1];
      if (previous?.call === call && textWithHoles(previous.word).endsWith('\\')) continue;
      if (isWhole(word)) checkSed(tree, word, report);
    }
    for (const { word } of scriptsFor(tree, 'awk')) {
      const bracket = knownText(word) === undefined ? undefined : unmatchedBracketIn(textWithHoles(word));
      if (bracket) report(word, `awk refuses this program: a \`${bracket}\` has no partner`);
    }
  },
  examples: {
    bad: [
      "sed -i 's/prefix=/usr/prefix=/opt/' config",
      'sed "s|$old|$new/g" a',
      "sed '/^$/' a",
      "sed -e '/include /etc/a.conf/d' a",
      'root=/srv/www; sed "s/ROOT/$root/" a',
      "awk '{ print tolower($0)' a",
    ],
    good: [
      "sed -i 's|prefix=/usr|prefix=/opt|' config",
      "sed -n -e '1,/^[/]/ { s/a\\/b/c/gp; y/a/b/ }' -e '$ a\\' -e 'the end' a",
      'sed "${line}d" a; sed "$script" a; sed -i.bak "s/a/$b/;:a;N;$!ba" c',
      'sed -n "\\\\${mark}^a${mark},\\\\${mark}^b${mark}p" a; sed "1,\\\\${mark}b${mark}d" a',
      "awk '{ print /\\(/ ? 1 : 0 }' a",
      "awk -F '(' '/[(]/ { print \"}\", $1 / 2 } # (' a",
    ],
  },
};

/** Whether the word is sure to be the script, and all of it. An unquoted one may be split, or may be options. */
function isWhole(word: Word): boolean {
  return word.parts.some(({ type }) => type.endsWith('Quoted')) || knownText(word)?.startsWith('s') === true;
}

function checkSed(tree: Tree, word: Word, report: Report): void {
  const written = textWithHoles(word);
  const hasVariables = written.includes(HOLE);
  const scripts = hasVariables ? tree.model.textsOf(word.parts) : [written];
  const [fault, ...others] = scripts.map(
    (script) => readSed(script.replaceAll(SOME_TEXT, HOLE).replaceAll(PLAIN_WORD, HOLE)).fault,
  );
  if (!fault || others.includes(undefined)) return;
  const advice = readSed(written).fault ? 'check its delimiters' : 'a variable holds the delimiter, so choose another';
  report(word, `sed fails on this script, as ${fault}; ${advice}`);
}

function unmatchedBracketIn(program: string): string | undefined {
  const open: string[] = [];
  for (const [token] of program.matchAll(AWK_TOKEN)) {
    if (Object.hasOwn(CLOSERS, token)) open.push(token);
    else if (/^[)\]}]$/.test(token) && CLOSERS[open.at(-1) ?? ''] !== token) return open.at(-1) ?? token;
    else if (/^[)\]}]$/.test(token)) open.pop();
  }
  return open.at(-1);
}
