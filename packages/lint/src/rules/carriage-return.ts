import { replace, spanOfMatch } from '@quahog/hosts';
import type { Rule } from '../engine/rule.js';

export const carriageReturn: Rule = {
  summary: 'Carriage returns at the ends of lines, which the shell takes as part of the last word.',
  severity: 'error',
  checkText({ excerpt: { text } }, report) {
    const edits = Array.from(text.matchAll(/\r(?=\n|$)/g), (match) => replace(spanOfMatch(match), ''));
    const [first] = edits;
    const message = 'the shell takes this carriage return as part of the line; save the script with LF line ends';
    // Where carriage returns are the only line ends, taking the last one away mends nothing.
    if (first) report(first, message, text.includes('\n') ? { safe: false, edits } : undefined);
  },
  examples: {
    bad: [
      ['cd app\r\nmake\r\n', 'cd app\nmake\n'],
      ['if a; then\r\n  b\r\nfi\r\n', 'if a; then\n  b\nfi\n'],
    ],
    good: ['cd app\nmake\n', "printf 'a\\r\\n'", "tr -d '\r'"],
  },
};
