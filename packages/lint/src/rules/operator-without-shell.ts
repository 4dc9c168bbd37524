import { spanOfMatch } from '@quahog/excerpts';
import type { Word } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';

const messageFor = (operator: string) =>
  `no shell runs this command, so \`${operator}\` does not work; run it with \`sh -c\``;

const SEPARATE_OPERATOR = /^(?:&&?|\|\|?|<)$|^2?>(?:>|&\d)?(?!=)|(?<=[^&])&&|(?<=\w);$/;

const service = (command: string) => `services:\n  app:\n    command: ${command}\n`;

export const operatorWithoutShell: Rule = {
  summary: '`&&`, a pipe or a redirect in a command that no shell runs, such as a Compose `command`.',
  reason: `Compose only splits a \`command\` into arguments, and the JSON form of a Dockerfile is split already. No shell is there to
act on \`&&\`, a pipe or a redirect. Run the command with \`sh -c\`.

Where an entry point script may pass the arguments to a shell, the finding is a warning.`,
  severity: 'error',
  category: 'correctness',
  runners: ['exec', 'split'],
  checkText({ shell: { runner, mayExpand }, excerpt: { text } }, report) {
    // A lone `;`, `|` or `>` may well be an argument, to `find` or `tr` for one.
    const isOperator = runner === 'exec' && /^(?:&&|\|\||>>|2>&1)$/.test(text);
    if (isOperator) report({ start: 0, end: text.length }, messageFor(text), undefined, { isDoubtful: mayExpand });
  },
  check(tree, report) {
    // Compose stops reading at any such character. Other hosts pass it on, so `--match=a|b` works there.
    const operator = tree.snippet.origin?.host === 'compose' ? /[;&|<>]+/ : SEPARATE_OPERATOR;
    for (const word of tree.all('Word')) {
      const match = operator.exec(activeSourceOf(tree, word));

      if (!match) continue;
      // A container's log has both streams anyway.
      const isDoubtful = tree.text.slice(word.start).trim() === '2>&1';
      // One finding is enough, since one `sh -c` fixes them all.
      return report(spanOfMatch(match, word.start), messageFor(match[0]), undefined, { isDoubtful });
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

/** The word as it is written, with `_` for each character that is quoted. */
function activeSourceOf(tree: Tree, { parts }: Word): string {
  return parts
    .map((part) => (part.type === 'Literal' ? tree.sourceOf(part) : '_'.repeat(part.end - part.start)))
    .join('');
}
