import { insert, replace } from '@quahog/excerpts';
import { removeQuotes, type Word } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import { safeFix, unsafeFix } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';
import { commandsNamed } from '../queries/named-commands.js';
import { bashismRule } from './bashism.js';

export const shSource = bashismRule({
  summary: '`source` in a command that sh runs.',
  reason:
    'sh has no `source`; its name for it is `.`. The `.` of sh passes on no arguments. It looks for a name without a ' +
    'slash in `PATH` only, so the fix for such a name is unsafe.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 3046,
  find(tree, found) {
    for (const { nameWord, args } of commandsNamed(tree, ['source'])) {
      const message = 'sh has no `source`; write `.` and a path with a slash in it';
      found({ at: nameWord, message, fix: useDot(nameWord, args), isInBusyBox: true });
    }
  },
  examples: {
    bad: [['source ./env.sh', '. ./env.sh'], ['source .env', '. ./.env'], 'source ./a b'],
    good: ['. ./env.sh', 'echo source'],
  },
});

/** The `.` of sh passes on no arguments, and looks for a name without a slash in PATH only. */
function useDot(name: Word, [file, ...args]: readonly Word[]): Fix | undefined {
  if (!file || args.length > 0) return undefined;
  const dot = replace(name, '.');
  if (removeQuotes(file.parts, () => '').includes('/')) return safeFix(dot);
  return knownText(file) === undefined ? unsafeFix(dot) : unsafeFix(dot, insert(file.start, './'));
}
