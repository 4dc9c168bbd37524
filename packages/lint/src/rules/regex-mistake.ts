import type { Word, WordPart } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { readSed } from '../languages/sed.js';
import { scriptsFor, type ToolScript } from '../queries/text-tools.js';
import { textWithHoles } from '../queries/words.js';

type Syntax = ToolScript['syntax'];

/** An escape, a bracket expression, or any other character. */
const ITEM = /\\[^]|\[\^?\]?(?:\[:\w+:\]|[^\]]){0,200}\]|[^]/g;

export const regexMistake: Rule = {
  summary: 'A regex for `grep`, `sed` or `=~` in a syntax that they do not know, such as `\\d`.',
  reason:
    'POSIX regexes have no `\\d` and no `(?…)`. Without `-E`, `+`, `{n}` and `|` are plain characters. Brackets match ' +
    'one character, so they hold no words. After `=~`, quoted text is matched as it stands. None of these is an error, ' +
    'so the regex silently matches the wrong text.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const check = (word: Word, regex: string, syntax: Syntax) => {
      const { message, isDoubtful = false } = (syntax === 'other' ? undefined : mistakeIn(regex, syntax)) ?? {};
      if (message) report(word, message, undefined, { isDoubtful });
    };
    for (const { word, syntax } of [...scriptsFor(tree, 'grep'), ...scriptsFor(tree, 'egrep')]) {
      const regex = textWithHoles(word);
      if (syntax !== 'other' && /^\*\.\w+$/.test(regex))
        report(word, '`grep` takes a regex, in which `*` repeats what is before it; write `\\.name$`');
      else check(word, regex, syntax);
    }
    for (const { word, syntax } of scriptsFor(tree, 'sed')) {
      for (const regex of readSed(textWithHoles(word)).regexes) check(word, regex, syntax);
    }
    for (const { operator, right } of tree.all('BinaryTest')) {
      if (operator !== '=~') continue;
      const isQuoted = right.parts.every(({ type }) => type.endsWith('Quoted'));
      if (isQuoted && /^\^|(?<!\*)\.[*+]|\][*+]|\w\$$/.test(textWithHoles(right))) {
        report(right, 'quoted text after `=~` is no regex, and is matched as it stands; remove the quotes');
      } else check(right, right.parts.map((part) => regexOf(tree, part)).join(''), 'extended');
    }
  },
  examples: {
    bad: [
      "grep -E 'v\\d+' tags",
      '[[ $tag =~ ^v\\d+$ ]]',
      "sed -E 's/[\\d.]+/1/' a",
      "grep -E '(?<=v)[0-9]' a",
      "grep 'v[0-9]+' a",
      "grep 'error|warning' log",
      "grep '[:digit:]' a",
      "grep '[NS|CNAME|MX]' zone",
      "grep -E 'avi|mov|' list",
      "grep '^[server]$' a.ini",
      "grep '*.log' list",
      "[[ $answer =~ '^[yY]' ]]",
    ],
    good: [
      "grep -E 'v[0-9]+' tags",
      "grep -P 'v\\d+' tags; grep -F '[a|bc|de]' a; grep 'C:\\\\data' a",
      "grep 'v[0-9]\\+\\|[[:digit:]]' a; grep 'a | b' c; grep 'g++' d",
      "sed 's/\\d065/a/; s|[0-9]|b|' a",
      '[[ $a =~ ^[yY] || $a =~ "a.b" || $a =~ "ON *.*" || $a =~ "\\d"$ ]]',
    ],
  },
};

function regexOf(tree: Tree, part: WordPart): string {
  if (part.type === 'Literal' || part.type === 'Escaped') return tree.sourceOf(part);
  const [value, other] = part.type === 'Parameter' ? tree.model.textsOf([part]) : [];
  return other === undefined ? (value ?? HOLE) : HOLE;
}

function mistakeIn(regex: string, syntax: Syntax): { message: string; isDoubtful?: boolean } | undefined {
  const items = regex.match(ITEM) ?? [];
  const brackets = items.filter((item) => item.length > 2);
  /** The regex with `B` for each bracket expression, `A` for `\|` and `E` for any other escape. */
  const outline = items
    .map((item) => (item.length > 2 ? 'B' : item === '\\|' ? 'A' : item.length > 1 ? 'E' : item.toLowerCase()))
    .join('');
  // To GNU sed, `\d065` is the code of a character.
  const hasDigitClass = items.some((item, index) => item === '\\d' && !/^\w$/.test(items[index + 1] ?? ''));
  if (hasDigitClass || brackets.some((item) => /(?<!\\)\\d(?!\d)/.test(item))) {
    return { message: '`\\d` is the letter d in a POSIX regex; write `[0-9]`' };
  }
  if (/\(\?(?:[:=!]|<[=!]|i\))/.test(outline))
    return { message: 'a POSIX regex has no `(?…)`; write a plain group, or use `grep -P`' };
  const named = brackets.find((item) => /^\[:[a-z]+:\]$/.test(item));
  if (named) return { message: `a class stands inside brackets of its own; write \`[${named}]\`` };
  if (brackets.some((item) => /^\[\w{2,}(?:\|\w{2,})+\]$/.test(item))) {
    return { message: 'brackets match one character, not one of these words; write `(a|b)` with `-E`' };
  }
  if (/^\^B\$?$/.test(outline) && /^\[(?=.*([a-z]).*\1)[a-z]{3,}[a-z_ -]*\]$/.test(brackets[0] ?? '')) {
    return { message: 'brackets match one character, not this word; put a backslash before each' };
  }
  return syntax === 'basic' ? mistakeInBasic(outline) : /\w\|$/.test(outline) ? EMPTY_ALTERNATIVE : undefined;
}

const EMPTY_ALTERNATIVE = { message: 'the last alternative is empty, so this matches every line; remove the `|`' };

function mistakeInBasic(outline: string): ReturnType<typeof mistakeIn> {
  if (/[a-z\d]A$/.test(outline)) return EMPTY_ALTERNATIVE;
  const sign = /B(\+(?!\*)|\{\d)/.exec(outline)?.[1]?.[0];
  if (sign) return { message: `without \`-E\`, this \`${sign}\` is a plain character; add \`-E\`` };
  // A table may well have `|` between its fields.
  if (!/^\^?\(?[a-z][\w -]*\w(?:\|\^?\w[\w -]*\w)+\)?\$?$/.test(outline)) return undefined;
  return { message: 'without `-E`, this `|` is a plain character; add `-E`', isDoubtful: true };
}
