import type { Word } from '@quahog/lexer';
import { NO_CODE } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed, hidesErrors, leadingOptions, shellOptionsSetBy } from '../queries/named-commands.js';
import { testsOf } from '../queries/tests.js';
import { bashismRule, type Bashism } from './bashism.js';

/** For each builtin, Bash's option letters that dash lacks, and those of them that BusyBox has. */
const LETTERS = new Map<string, { lacked: string; inBusyBox?: string; shellcheck?: number }>([
  ['read', { lacked: 'adeinNstu', inBusyBox: 'dnstu' }],
  ['printf', { lacked: 'v' }],
  ['export', { lacked: 'fn', inBusyBox: 'n' }],
  ['local', { lacked: 'aAilnrux', shellcheck: NO_CODE }],
  ['readonly', { lacked: 'aAf' }],
  ['type', { lacked: 'aptP', inBusyBox: 'apP' }],
  ['wait', { lacked: 'n', inBusyBox: 'n' }],
  ['exec', { lacked: 'acl', inBusyBox: 'a', shellcheck: 3038 }],
]);

const BASH_ONLY_OPTIONS = new Set(['errtrace', 'functrace', 'posix', 'braceexpand', 'histexpand', 'physical']);

type Found = (bashism: Bashism) => void;

export const shBuiltinOption = bashismRule({
  summary: 'An option that only Bash gives to a builtin, such as `read -s` or `local -r`, in a command that sh runs.',
  reason:
    'The builtin fails in sh. A bad option of `set`, `export`, `local` or `exec` also ends the script. This covers ' +
    'options of `read`, `printf`, `export`, `local`, `readonly`, `type`, `wait`, `exec` and `set -o`, and the ' +
    'operators `-v` and `=~` of `[`.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3045, 3038, 3040, 3015, 3016],
  find(tree, found) {
    findLetters(tree, found);
    for (const { name, at } of commandsNamed(tree, ['set']).flatMap(shellOptionsSetBy)) {
      if (!BASH_ONLY_OPTIONS.has(name)) continue;
      found({ at, message: messageFor(`set -o ${name}`), shellcheck: 3040, isInBusyBox: name === 'errtrace' });
    }
    for (const { operator, operatorWord: at } of testsOf(tree)) {
      if (at && operator === '-v')
        found({ at, message: 'sh has no `[ -v name ]`; test `${name+set}`', shellcheck: 3016 });
      if (at && operator === '=~') found({ at, message: '`[` has no `=~`; use `case` or `grep`', shellcheck: 3015 });
    }
  },
  examples: {
    bad: ['read -rs password', 'f() { local -r a=1; }', 'printf -v a %s b', 'set -o errtrace', '[ -v CI ]'],
    good: ['stty -echo; read -r password; stty echo', 'read -p Name: a', 'printf -- -v', 'set -eu -o noglob'],
  },
});

function findLetters(tree: Tree, found: Found): void {
  for (const { node, name, args } of commandsNamed(tree, LETTERS.keys())) {
    const { lacked = '', inBusyBox = '', shellcheck } = LETTERS.get(name) ?? {};
    for (const at of leadingOptions(args)) {
      const letters = [...lettersOf(at)].filter((letter) => lacked.includes(letter));
      const letter = letters.find((one) => !inBusyBox.includes(one)) ?? letters[0];
      if (!letter) continue;
      const message = messageFor(`${name} -${letter}`);
      found({ at, message, shellcheck, isInBusyBox: inBusyBox.includes(letter), isDoubtful: hidesErrors(node) });
      break;
    }
  }
}

/** What follows a `p` is the prompt of `read`, and no more options. */
function lettersOf(option: Word): string {
  return /^-([a-oq-zA-Z]*p?)/.exec(knownText(option) ?? '')?.[1] ?? '';
}

function messageFor(usage: string): string {
  return `sh has no \`${usage}\`; do without the option, or run this with Bash`;
}
