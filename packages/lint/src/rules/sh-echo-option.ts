import { knownText } from '../engine/tree.js';
import { commandsNamed } from '../queries/named-commands.js';
import { bashismRule } from './bashism.js';

export const shEchoOption = bashismRule({
  summary: '`echo -e` in a command that sh runs.',
  reason:
    'The `echo` of dash has no option but `-n`, so it prints the `-e`. In a file that `echo` writes, that spoils the ' +
    'first line. `printf` does the same in every shell.',
  severity: 'warning',
  category: 'correctness',
  shellcheck: 3037,
  needsKnownShell: true,
  find(tree, found) {
    if (tree.snippet.shell.mayBeBypassed) return;
    for (const {
      args: [at],
    } of commandsNamed(tree, ['echo'])) {
      const option = knownText(at) ?? '';
      if (!at || option === '-n' || !/^-[neE]+$/.test(option)) continue;
      found({ at, message: `the \`echo\` of dash prints \`${option}\` as text; use \`printf\``, isInBusyBox: true });
    }
  },
  examples: {
    bad: ['echo -e "a\\nb" > list', 'echo -ne "a\\r"'],
    good: ["printf 'a\\nb\\n' > list", 'echo -n a', '/bin/echo -e "a\\nb"', 'echo a -e'],
  },
});
