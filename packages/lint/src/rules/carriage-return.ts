import { parse, walk } from '@quahog/ast';
import { replace, spanOfMatch, SpanSet } from '@quahog/excerpts';
import { ShellError, type Span } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';

export const carriageReturn: Rule = {
  summary: 'Carriage returns at the ends of lines, which the shell takes as part of the last word.',
  reason: `With CRLF line ends, \`cd app\` looks for a folder whose name ends in a carriage return. Save the script with LF line ends.

The rule reports once for a script. It skips a stray carriage return in a comment, in quotes or in a here-document. The
line ends of a YAML file, a Dockerfile or a Procfile are not part of its commands.`,
  severity: 'error',
  category: 'correctness',
  checkText({ excerpt: { text } }, report) {
    if (!text.includes('\r')) return;
    // Where the first line ends in one, the file was saved that way, and they all go.
    const kept = new SpanSet(/^[^\n]*\r(?:\n|$)/.test(text) ? [] : textRangesOf(text));
    const edits = Array.from(text.matchAll(/\r(?=\n|$)/g), (match) => replace(spanOfMatch(match), '')).filter(
      ({ start }) => !kept.has(start),
    );
    const [first] = edits;
    const message = 'the shell takes this carriage return as part of the line; save the script with LF line ends';
    // Where carriage returns are the only line ends, removing the last one fixes nothing.
    if (first) report(first, message, text.includes('\n') ? { safe: false, edits } : undefined);
  },
  examples: {
    bad: [
      ['cd app\r\nmake\r\n', 'cd app\nmake\n'],
      ['if a; then\r\n  b\r\nfi\r\n', 'if a; then\n  b\nfi\n'],
    ],
    good: ['cd app\nmake\n', "printf 'a\\r\\n'", "tr -d '\r'", 'a\n# b\r\n', 'cat <<E\nGET /\r\nE\n', "a\nb='\r\n'"],
  },
};

/** The ranges in which a carriage return is no part of a command, or is data. */
function textRangesOf(text: string): Span[] {
  const ranges: Span[] = [];
  try {
    walk(parse(text, { maxLength: Infinity }), (node) => {
      if (/^(?:Comment|HereDocument|SingleQuoted|DoubleQuoted)$/.test(node.type)) ranges.push(node);
    });
  } catch (error) {
    // The carriage returns may be the very reason that the text does not parse.
    if (!(error instanceof ShellError)) throw error;
  }
  return ranges;
}
