import type { Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { uncertainty, type Wrapper } from './launch.js';
import { isListed, readOptions } from './options.js';
import { afterOptions, prefix, type PrefixSyntax } from './prefix.js';

const SUDO: PrefixSyntax = {
  flags: `-A --askpass -b --background -B --bell -E -H --set-home -i --login -k --reset-timestamp -N --no-update \
-n --non-interactive -P --preserve-groups -S --stdin -s --shell`,
  values: `-a --auth-type -C --close-from -c --login-class -D --chdir -g --group --host -p --prompt -R --chroot \
-r --role -T --command-timeout -t --type -U --other-user -u --user`,
  optional: '--preserve-env',
  inert: '-e --edit -K --remove-timestamp -l --list -v --validate -V --version --help',
  shell: '-i --login -s --shell',
};

/** Options and `NAME=value` may alternate. */
export const sudo: Wrapper = (args) => {
  const assignment = /^[^-/=][^=]*=/;
  const syntax = { ...SUDO, assignment };
  const { options, rest, uncertainties } = readOptions(args, { ...SUDO, legacy: assignment });
  if (!rest) return uncertainties;
  const assignments = args.slice(0, args.length - rest.length).filter(({ value }) => assignment.test(value));
  // For a shell, sudo escapes every special character but `$`.
  const hasShell = options.some(({ name }) => isListed('-i --login -s --shell', name));
  const words = hasShell ? rest.map((word) => ({ ...word, value: word.value.replaceAll('$', UNKNOWN) })) : rest;
  return [
    ...uncertainties,
    ...assignments.flatMap((word) => afterOptions([word], [], syntax)).filter(({ type }) => type !== 'operands'),
    ...afterOptions(words, options, syntax),
  ];
};

/** `$SUDO` and `${sudo_cmd}` hold `sudo`, or nothing where the script runs as root already. */
export function mayBeSudo({ word }: Argument): boolean {
  const [only, other] = word?.parts ?? [];
  const [part, second] = only?.type === 'DoubleQuoted' ? only.parts : [only];
  return !other && !second && part?.type === 'Parameter' && /^_*(?:\w+_)?sudo(?:_?(?:cmd|command))?$/i.test(part.name);
}

export const doas = prefix({ flags: '-n -s', values: '-a -u', inert: '-C -L', shell: '-s' });

/** gosu and su-exec take the user first, and have no options of their own. */
export const gosu = prefix({ inert: '-h --help -v --version', operands: 1 });

const SU: PrefixSyntax = {
  flags: '-f --fast -l --login -m -p --preserve-environment -P --pty',
  values: '-c --command --session-command -g --group -G --supp-group -s --shell -w --whitelist-environment',
  inert: '-h --help -V --version',
  legacy: /^-$/,
  scripts: '-c --command --session-command',
  shell: true,
};

/** Options may stand on both sides of the user. Further operands go to a shell that is not known. */
export const su: Wrapper = (args) => {
  const leading = readOptions(args, SU);
  if (!leading.rest) return leading.uncertainties;
  const [user, ...others] = leading.rest;
  const trailing = readOptions(others, SU);
  const launches = [...leading.uncertainties, ...trailing.uncertainties];
  if (user && (user.count !== 'one' || user.value.startsWith(UNKNOWN))) launches.push(uncertainty(user, 'argument'));
  if (!trailing.rest) return launches;
  if (trailing.rest[0]) launches.push(uncertainty(trailing.rest[0], 'unsupported'));

  const options = [...leading.options, ...trailing.options];
  for (const { name, value } of options) {
    // The shell may be any program. It gets the script too, which is read below.
    if (value && isListed('-s --shell', name) && !/^(?:\/usr)?\/bin\/(?:ba|da)?sh$/.test(value.value)) {
      launches.push(uncertainty(value, 'unsupported'));
    }
  }
  return [...launches, ...afterOptions([], options, SU)];
};
