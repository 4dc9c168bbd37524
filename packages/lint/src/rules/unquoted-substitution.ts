import type { CommandSubstitution } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { adviceOnValue } from '../hints/advice.js';
import { programOf } from '../queries/commands.js';
import { quoteExpansion } from '../queries/quoting-fix.js';

const REMEDIES = {
  quote: 'put it in double quotes',
  check: 'put it in double quotes if it is one value',
  files: 'a file name with a space falls apart, so use `find -exec` or `xargs -0`',
};

export const unquotedSubstitution: Rule = {
  summary: 'An unquoted `$(…)`, whose output is split at spaces and matched against file names.',
  reason: `\`cd $(dirname "$0")\` fails when the path has a space in it. Double quotes keep the output whole.

Output that cannot split is not reported, such as that of \`nproc\`, \`id -u\` or \`git rev-parse HEAD\`. Neither is output
that is meant to split: a list from \`seq\`, \`pkg-config\` or \`docker ps -q\`, an optional flag from
\`test … && echo --flag\`, a command name, or the words of \`for\` and \`set --\`. A here-string is never split.

The fix is offered only where the text shows one value, by its place or by the program that prints it. A list of file
names, as from \`find\` or \`git ls-files\`, is reported without a fix.`,
  severity: 'warning',
  category: 'style',
  shellcheck: 2046,
  check(tree, report) {
    for (const node of tree.all('CommandSubstitution')) {
      const advice = node.body.some(({ type }) => type !== 'Comment') ? adviceOnValue(tree, node) : undefined;
      if (!advice) continue;
      const message = `${subjectOf(node)} is split at spaces and matched against file names; ${REMEDIES[advice]}`;
      report(node, message, advice === 'quote' ? quoteExpansion(tree, node) : undefined);
    }
  },
  examples: {
    bad: [
      ['cd $(dirname "$0")', 'cd "$(dirname "$0")"'],
      ['cat >$(mktemp)', 'cat >"$(mktemp)"'],
      '$(npm bin)/tsc',
      'rm $(find . -name "*.o")',
    ],
    good: [
      'cd "$(dirname "$0")"',
      'here=$(pwd)',
      'for a in $(cat list); do :; done',
      'echo $(seq 3)',
      '$(which a) b',
      'echo a `# why` b',
    ],
  },
};

function subjectOf({ body: [only, other] }: CommandSubstitution): string {
  const program = only?.type === 'SimpleCommand' && !other ? programOf(only) : undefined;
  return program !== undefined && /^[\w.-]{1,40}$/.test(program) ? `the output of \`${program}\`` : 'this output';
}
