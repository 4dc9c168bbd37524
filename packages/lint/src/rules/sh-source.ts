import { insert, replace } from '@quahog/hosts';
import { removeQuotes, type Word } from '@quahog/lexer';
import { nameWordOf } from '../analysis/commands.js';
import type { Fix } from '../diagnostic.js';
import { safeFix, unsafeFix, type Rule } from '../engine/rule.js';
import { valueOf } from '../engine/tree.js';

export const shSource: Rule = {
  summary: '`source` in a command that sh runs.',
  severity: 'error',
  shellcheck: 3046,
  runners: ['sh'],
  check(tree, report) {
    if (tree.all('FunctionDefinition').some(({ name }) => valueOf(name) === 'source')) return;
    for (const command of tree.all('SimpleCommand')) {
      const name = nameWordOf(command);
      if (!name || valueOf(name) !== 'source') continue;
      const operands = command.words.slice(command.words.indexOf(name) + 1);
      report(name, 'sh has no `source`; write `.` and a path with a slash in it', useDot(name, operands));
    }
  },
  examples: {
    bad: [['source ./env.sh', '. ./env.sh'], ['source .env', '. ./.env'], 'source ./a b'],
    good: ['. ./env.sh', 'echo source'],
  },
};

/** The `.` of sh passes on no arguments, and looks for a name without a slash in PATH only. */
function useDot(name: Word, [file, ...args]: Word[]): Fix | undefined {
  if (!file || args.length > 0) return undefined;
  const dot = replace(name, '.');
  if (removeQuotes(file.parts, () => '').includes('/')) return safeFix(dot);
  return valueOf(file) === undefined ? unsafeFix(dot) : unsafeFix(dot, insert(file.start, './'));
}
