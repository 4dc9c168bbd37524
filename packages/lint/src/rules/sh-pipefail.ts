import { commandsNamed, hidesErrors, shellOptionsSetBy } from '../queries/named-commands.js';
import { bashismRule } from './bashism.js';

export const shPipefail = bashismRule({
  summary: '`set -o pipefail` in a command that sh runs.',
  reason:
    'The dash of Debian 12 and Ubuntu 24.04 ends the script with "Illegal option", even before `|| true`. ' +
    'The dash of Debian 13 has the option, and so has BusyBox, so this is a warning. Trying it in a subshell first ' +
    'works in all of them.',
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 3040,
  needsKnownShell: true,
  find(tree, found) {
    for (const command of commandsNamed(tree, ['set'])) {
      // After `command`, a bad option no longer ends the script.
      if (command.nameWord !== command.node.words[0] && hidesErrors(command.node)) continue;
      const message = 'dash before Debian 13 has no `pipefail`, and stops here; run this with Bash';
      for (const { name, at } of shellOptionsSetBy(command)) {
        if (name === 'pipefail') found({ at, message, isInBusyBox: true });
      }
    }
  },
  examples: {
    bad: ['set -o pipefail', 'set -euo pipefail', 'set -o pipefail 2>/dev/null || true'],
    good: ['(set -o pipefail) 2>/dev/null && set -o pipefail', 'set -eu', 'set -- -o pipefail'],
  },
});
