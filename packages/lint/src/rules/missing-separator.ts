import type { SimpleCommand, Word } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { programNamedBy, programOf } from '../queries/commands.js';
import { joinedCommandIn } from '../queries/joined-commands.js';
import { quoted } from '../queries/words.js';

export const missingSeparator: Rule = {
  summary: 'Two commands with no `&&` or `;` between them, so that the second is arguments of the first.',
  reason:
    'A backslash joins two lines into one command. Without `&&` or `;` before it, the second command never runs, and ' +
    'the first may not even fail. Keywords such as `else`, and well-known commands such as `apt-get install`, are reported.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const command of tree.all('SimpleCommand')) {
      const { word, gap } = joinedCommandIn(tree, command) ?? {};
      if (!word || gap === 'line break') continue;
      const separator = /^(?:then|else|elif|fi|do|done|esac)$/.test(tree.sourceOf(word)) ? '`;`' : '`&&` or `;`';
      const message = `${quoted(tree, word)} is only an argument of the command before it; put ${separator} between them`;
      report(word, message, undefined, { isDoubtful: isHarmless(command, word) });
    }
  },
  examples: {
    bad: [
      'mkdir -p data \\\n  chown app:app data',
      'sudo apk update \\\n  apk add git',
      'if true; then \\\n  echo a \\\n else \\\n  echo b; \\\n fi',
      'npm run lint npm run test',
    ],
    good: [
      'mkdir -p data && \\\n  chown app:app data',
      'apt-get install \\\n  make \\\n  curl -y \\\n  git',
      'docker run image \\\n  npm run test',
      'sudo -u app \\\n  mkdir -p data',
      'retry 3 \\\n  apt-get update',
      'echo run npm install first, then done',
      'set -- \\\n  python -m app "$@"',
      'npm run with-env -- npm run build',
      'cmake -E chdir build \\\n  make install',
    ],
  },
};

/** `rm -f a rm -f b` removes both files, and `set -e echo Building` loses only a message. */
function isHarmless(command: SimpleCommand, joined: Word): boolean {
  const [first, second] = [programOf(command), programNamedBy(joined)];
  return first === 'rm' ? second === 'rm' : first === 'set' && second === 'echo' && command.redirects.length === 0;
}
