import { spanOfMatch } from '@quahog/hosts';
import type { Rule } from '../engine/rule.js';

const messageFor = (operator: string) =>
  `no shell runs this command, so \`${operator}\` does not work; run it with \`sh -c\``;

const service = (command: string) => `services:\n  app:\n    command: ${command}\n`;

export const operatorWithoutShell: Rule = {
  summary: '`&&`, a pipe or a redirect in a command that no shell runs, such as a Compose `command`.',
  reason: `Compose only splits a \`command\` into arguments, and the JSON form of a Dockerfile is split already. No shell is there to
act on \`&&\`, a pipe or a redirect. Run the command with \`sh -c\`.

Where an entry point script may pass the arguments to a shell, the finding is a warning.`,
  severity: 'error',
  runners: ['exec', 'split'],
  checkText({ runner, mayExpand, excerpt: { text } }, report) {
    // A lone `;`, `|` or `>` may well be an argument, to `find` or `tr` for one.
    const isOperator = runner === 'exec' && /^(?:&&|\|\||>>|2>&1)$/.test(text);
    if (isOperator) report({ start: 0, end: text.length }, messageFor(text), undefined, { isDoubtful: mayExpand });
  },
  check(tree, report) {
    for (const literal of tree.all('Literal')) {
      const match = tree.parentOf(literal)?.type === 'Word' && /[;&|<>]+/.exec(tree.sourceOf(literal));
      // Compose drops all that follows the first operator, so one finding is enough.
      if (match) return report(spanOfMatch(match, literal.start), messageFor(match[0]));
    }
  },
  examples: {
    file: 'compose.yaml',
    bad: ['npm ci && npm start', '["npm", "ci", "&&", "npm", "start"]', 'sh -c "a" > log'].map(service),
    good: ['sh -c "npm ci && npm start"', 'nginx -g "daemon off;"', '["find", "-exec", "a", ";"]', 'a ${B:-|}'].map(
      service,
    ),
  },
};
