import { isKnown, tailOf, type Argument } from '../arguments/argument.js';
import { uncertainty, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions } from './options.js';
import { prefix } from './prefix.js';
import { scriptFile } from './shells.js';

/** Those of Bash 5.2, which include those of POSIX sh. */
const BUILTINS = `. : [ alias bg bind break builtin caller cd command compgen complete compopt continue declare dirs \
disown echo enable eval exec exit export false fc fg getopts hash help history jobs kill let local logout mapfile popd \
printf pushd pwd read readarray readonly return set shift shopt source suspend test times trap true type typeset ulimit \
umask unalias unset wait`;

export function isBuiltin(name: string): boolean {
  return isListed(BUILTINS, name);
}

export const command = prefix({ flags: '-p', inert: '-v -V --help' });

export const builtin = prefix({ inert: '--help' });

export const exec = prefix({ flags: '-c -l', values: '-a', inert: '--help' });

function withoutDashes(args: readonly Argument[]): readonly Argument[] {
  return args[0]?.value === '--' ? args.slice(1) : args;
}

export const evaluate: Wrapper = (args) => [
  { type: 'script', words: withoutDashes(args), joins: true, inCaller: true },
];

export const source: Wrapper = (args) => withoutDashes(args).slice(0, 1).map(scriptFile);

/** With one operand, or with `-` or a number first, `trap` only resets signals. */
export const trap: Wrapper = (args) => {
  const { rest: [action, signal] = [], uncertainties } = readOptions(args, { inert: '-l -p -P --help' });
  if (!action || /^(?:-|\d+)$/.test(action.value) || (!signal && action.count === 'one')) return uncertainties;
  return [{ type: 'script', words: [action], inCaller: true }];
};

export const alias: Wrapper = (args) =>
  args.flatMap((word): Launch[] => {
    const equals = word.value.indexOf('=');
    if (equals >= 0) return [{ type: 'script', words: [tailOf(word, equals + 1)], inCaller: true }];
    return isKnown(word) ? [] : [uncertainty(word, 'script')];
  });

/** Builtins whose `name=value` arguments are assignments. */
export const DECLARATIONS: ReadonlySet<string | undefined> = new Set([
  'export',
  'readonly',
  'local',
  'declare',
  'typeset',
]);
