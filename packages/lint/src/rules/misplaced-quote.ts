import type { WordPart } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { lineAt } from '../queries/layout.js';
import { runawayQuotes } from '../queries/runaway-quotes.js';
import { literalOf, partLists } from '../queries/words.js';

/** A line of the script that has ended up inside a string. */
const COMMAND_LINE = /\n[ \t]*(?:echo|printf|if \[|export|local) /;

export const misplacedQuote: Rule = {
  summary: 'A quote that ends a string where its author meant it to go on, or that leaves one open for several lines.',
  reason:
    'Quotes do not nest. In `"{"name": 1}"`, the inner ones end the string and vanish, so the result is no JSON. Two ' +
    'forgotten quotes cancel out, and the lines between them become text with no syntax error.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const holder of partLists(tree)) {
      const key = holder.type === 'Word' ? holder.parts.find((_, index) => isBareKey(holder.parts, index)) : undefined;
      if (key) report(key, 'the quotes around this end the string, and vanish; write `\\"` for each');
    }
    const [quote] = runawayQuotes(tree);
    if (
      !quote ||
      !COMMAND_LINE.test(tree.sourceOf(quote)) ||
      !/^\w+="[^\s\\]/.test(lineAt(tree, quote.start)?.content ?? '')
    )
      return;
    const message = 'this quote seems to be left open, so the commands below it are only text';
    report({ start: quote.start, end: quote.start + 1 }, message, undefined, { isDoubtful: true });
  },
  examples: {
    bad: ['curl -d "{"name": "$name"}" "$url"', 'body="About $title\necho "$body"\necho done" now'],
    good: ['curl -d "{\\"name\\": \\"$name\\"}" "$url"', 'body="About\n$title"\necho "$body"', 'echo "a "$b" c"'],
  },
};

/** The `name` of `"{"name": …`. */
function isBareKey(parts: readonly WordPart[], index: number): boolean {
  const [before, key, after] = [parts[index - 1], parts[index], parts[index + 1]];
  if (before?.type !== 'DoubleQuoted' || after?.type !== 'DoubleQuoted' || !/^[\w-]+$/.test(literalOf(key)))
    return false;
  return /\{\s*$/.test(literalOf(before.parts.at(-1)).slice(-80)) && /^ ?:/.test(literalOf(after.parts[0]));
}
