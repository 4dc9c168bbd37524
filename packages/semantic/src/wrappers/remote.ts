import type { Argument } from '../arguments/argument.js';
import { uncertainty, operandsFrom, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions, type OptionSyntax } from './options.js';
import { shell, SHELLS } from './shells.js';

/**
 * `docker run`, `kubectl exec` and the like have too many options to tell the image from the program. A shell with
 * `-c` and a script can be told by itself.
 */
export const container: Wrapper = (args, name) => {
  const subcommand = args.findIndex(({ value }) => value === 'run' || value === 'exec');
  const verb = args[subcommand];
  if (!verb) return [];
  const start = args.findIndex(({ value }, index) => {
    const isShell = isListed(SHELLS, value.slice(value.lastIndexOf('/') + 1));
    return index > subcommand + 1 && isShell && args[index - 1]?.value !== '--entrypoint';
  });
  const runsScript = start >= 0 && shell('sh')(args.slice(start + 1), name).some(({ type }) => type === 'script');
  return [
    // kubectl reads options up to a `--`, which the program must follow.
    ...(name.value.endsWith('kubectl') ? [] : likelyImageIn(args.slice(subcommand + 1))),
    runsScript
      ? { type: 'command', words: args.slice(start), detached: true, isRemote: true }
      : uncertainty(verb, 'unsupported'),
  ];
};

/** The options of Docker's and Compose's `run` and `exec` that take no value. Most others take one. */
const CONTAINER_FLAGS = `--build --detach --init --interactive --no-deps --no-healthcheck --no-TTY --no-tty \
--oom-kill-disable --privileged --publish-all --quiet --quiet-pull --read-only --remove-orphans --replace --rm \
--service-ports --sig-proxy --tty --use-aliases --use-api-socket --disable-content-trust --dry-run --quiet-build`;

/** Where the container's options end. This is sure enough to keep an edit away from the program's arguments. */
function likelyImageIn(args: readonly Argument[]): Launch[] {
  let optionsEnd: Argument | undefined;
  for (let index = 0, word = args[0]; word; word = args[++index]) {
    if (word.value.startsWith('-')) {
      if (takesNextArgument(word.value)) index++;
      continue;
    }
    optionsEnd ??= word;
    // An unquoted `$flags` may hold more options.
    if (word.count === 'one') return operandsFrom(optionsEnd, args[index + 1]);
  }
  return operandsFrom(optionsEnd, undefined);
}

function takesNextArgument(option: string): boolean {
  if (!option.startsWith('--')) return /^-[diPqtT]*[^diPqtT]$/.test(option);
  return !option.includes('=') && !isListed(CONTAINER_FLAGS, option);
}

const SSH: OptionSyntax = {
  flags: '-4 -6 -A -a -C -f -G -g -K -k -M -N -n -q -s -T -t -V -v -X -x -Y -y',
  values: '-B -b -c -D -E -e -F -I -i -J -L -l -m -O -o -P -p -Q -R -S -W -w',
};

/** What follows the host is joined and given to a shell that is not known. */
export const ssh: Wrapper = (args) => {
  const [host, ...others] = readOptions(args, SSH).rest ?? [];
  // ssh reads options after the host too.
  const [program] = readOptions(others, SSH).rest ?? [];
  const last = args.slice(1).at(-1);
  return [...operandsFrom(host, program), ...(last ? [uncertainty(last, 'unsupported')] : [])];
};
