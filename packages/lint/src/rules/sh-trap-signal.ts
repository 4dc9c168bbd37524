import { replace } from '@quahog/excerpts';
import { safeFix } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';
import { commandsNamed, hidesErrors } from '../queries/named-commands.js';
import { bashismRule } from './bashism.js';

export const shTrapSignal = bashismRule({
  summary: '`trap … ERR` or `trap … SIGTERM` in a command that sh runs.',
  reason:
    'dash prints "bad trap" and sets no handler. It knows signals only without `SIG`, and has no `ERR`, `DEBUG` or ' +
    '`RETURN`.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3048, 3047],
  find(tree, found) {
    for (const { node, args } of commandsNamed(tree, ['trap'])) {
      for (const at of args.slice(knownText(args[0]) === '--' ? 2 : 1)) {
        const signal = knownText(at) ?? '';
        if (/^SIG[A-Z\d]+$/.test(signal)) {
          const name = signal.slice('SIG'.length);
          const message = `dash does not know \`${signal}\`; write \`${name}\``;
          found({ at, message, fix: safeFix(replace(at, name)), isInBusyBox: true });
        } else if (/^(?:ERR|DEBUG|RETURN)$/.test(signal) && !hidesErrors(node)) {
          const message = `sh cannot trap \`${signal}\`; trap \`EXIT\`, or run this with Bash`;
          found({ at, message, shellcheck: 3047, isInBusyBox: signal === 'ERR' });
        }
      }
    }
  },
  examples: {
    bad: [['trap stop SIGINT SIGTERM', 'trap stop INT TERM'], 'trap report ERR'],
    good: ['trap stop INT TERM', 'trap ERR EXIT', 'trap - 0 2'],
  },
});
