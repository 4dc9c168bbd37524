import { operandsFrom, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions, type OptionSyntax } from './options.js';
import { prefix, type PrefixSyntax } from './prefix.js';

const GNU_HELP = '--help --version';
const UTIL_LINUX_HELP = '-h --help -V --version';

export const nice = prefix({ values: '-n --adjustment', inert: GNU_HELP, legacy: /^-[-+]?\d+$/ });

export const nohup = prefix({ inert: GNU_HELP });

export const stdbuf = prefix({ values: '-i --input -o --output -e --error', inert: GNU_HELP });

export const timeout = prefix({
  flags: '-f --foreground -p --preserve-status -v --verbose',
  values: '-k --kill-after -s --signal',
  inert: GNU_HELP,
  operands: 1,
});

export const time = prefix({
  flags: '-a --append -l -p --portability -q --quiet -v --verbose',
  values: '-f --format -o --output',
  inert: `-V ${GNU_HELP}`,
});

const inNewRoot = prefix({
  flags: '--skip-chdir',
  values: '--groups --userspec',
  inert: GNU_HELP,
  operands: 1,
  shell: true,
});

/** The new root has programs of its own, so its `sh` may be another shell. */
export const chroot: Wrapper = (args, name) =>
  inNewRoot(args, name).map((launch) => (launch.type === 'command' ? { ...launch, isRemote: true } : launch));

export const busybox = prefix({ inert: '--help --list --list-full --install' });

export const tini = prefix({ flags: '-g -s -v -w', values: '-e -p', inert: '-h -l --version' });

export const dumbInit = prefix({
  flags: '-c --single-child -v --verbose',
  values: '-r --rewrite',
  inert: UTIL_LINUX_HELP,
});

const FLOCK: PrefixSyntax = {
  flags: '-s --shared -x -e --exclusive -u --unlock -n --nb --nonblock -o --close -F --no-fork --verbose',
  values: '-w --wait --timeout -E --conflict-exit-code',
  inert: UTIL_LINUX_HELP,
  operands: 1,
};

/** The `-c` of `flock` comes after the file, where the program would. */
export const flock: Wrapper = (args, name) =>
  prefix(FLOCK)(args, name).map((launch): Launch => {
    const isScript = launch.type === 'command' && isListed('-c --command', launch.words[0]?.value ?? '');
    return isScript ? { type: 'script', words: launch.words.slice(1, 2) } : launch;
  });

const WATCH: OptionSyntax = {
  flags: '-b --beep -c --color -e --errexit -g --chgexit -p --precise -t --no-title -w --no-wrap -x --exec',
  values: '-n --interval -q --equexit',
  optional: '-d --differences',
  inert: '-h --help -v --version',
};

export const watch: Wrapper = (args) => {
  const { options, rest: words = [], uncertainties } = readOptions(args, WATCH);
  const isDirect = options.some(({ name }) => isListed('-x --exec', name));
  return [
    ...uncertainties,
    ...operandsFrom(words[0], words[0]),
    isDirect ? { type: 'command', words } : { type: 'script', words, joins: true },
  ];
};
