import type { Rule } from '../engine/rule.js';

const image = (instruction: string) => `FROM node\n${instruction}\n`;

export const malformedExecForm: Rule = {
  summary: 'A `CMD`, `ENTRYPOINT` or `RUN` that looks like a JSON list but is not valid JSON.',
  reason:
    'Docker gives anything that is not a JSON list of strings to the shell, without a warning. The shell then looks ' +
    'for a program such as `[node,`. The usual causes are single quotes, a missing or trailing comma, a backslash ' +
    'that JSON does not know, and a comment after the list.',
  severity: 'error',
  category: 'correctness',
  holdsForAnyShell: true,
  checkText({ excerpt, origin }, report) {
    const message = 'this is not a JSON list of strings, so Docker gives it to the shell as it stands';
    if (origin?.looksLikeExecForm) report({ start: 0, end: excerpt.text.length }, message);
  },
  examples: {
    file: 'Dockerfile',
    bad: [
      image("CMD ['node', 'server.js']"),
      image('ENTRYPOINT ["node", "server.js",]'),
      image('CMD ["node" "server.js"]'),
      image('CMD [npm, start]'),
    ],
    good: ['CMD ["node", "server.js"]', 'CMD node server.js', 'RUN [ -f a ] || touch a', 'RUN [ "$A" = b ]'].map(image),
  },
};
