import type { Argument } from '../arguments/argument.js';
import { operandsFrom, uncertainty, type Launch, type Wrapper } from './launch.js';
import { isListed } from './options.js';
import { shell, SHELLS } from './shells.js';

/** The options of `run` and `exec` in Docker and Compose. */
const FLAGS = `--build --detach --disable-content-trust --dry-run --init --interactive --no-deps --no-healthcheck \
--no-TTY --no-tty --oom-kill-disable --privileged --publish-all --quiet --quiet-pull --read-only --remove-orphans \
--replace --rm --service-ports --sig-proxy --tty --use-aliases --use-api-socket --quiet-build`;

const VALUES = `--add-host --annotation --attach --cap-add --cap-drop --cgroup-parent --cgroupns --cidfile --cpu-shares \
--cpus --cpuset-cpus --detach-keys --device --dns --dns-option --dns-search --domainname --entrypoint --env --env-file \
--expose --gpus --group-add --health-cmd --health-interval --health-retries --health-start-period --health-timeout \
--hostname --index --ip --ip6 --ipc --label --label-file --link --log-driver --log-opt --mac-address --memory \
--memory-swap --mount --name --net --network --network-alias --pid --pids-limit --platform --publish --pull --restart \
--runtime --security-opt --shm-size --stop-signal --stop-timeout --sysctl --tmpfs --ulimit --user --userns --uts \
--volume --volumes-from --workdir`;

/** An unquoted variable may hold more options, unless its name says what it is. */
const NAMES_IMAGE = /(?:image|img|container|service|name|tag|id)\W*$/i;

/** `docker run`, `docker compose exec`, `kubectl exec` and the like. */
export const container: Wrapper = (args, name) => {
  const index = args.findIndex(({ value }) => value === 'run' || value === 'exec');
  const verb = args[index];
  if (!verb) return [];
  const rest = args.slice(index + 1);
  const { operands, words } = name.value.endsWith('kubectl') ? afterDashes(rest) : afterImage(rest);
  const start = (program: readonly Argument[]): Launch => ({
    type: 'command',
    words: program,
    detached: true,
    isRemote: true,
  });

  const script = shellWithScript(rest, name);
  if (script) return [...operands, start(script)];
  const isSubcommand = args.slice(0, index).every((word, at) => mayLeadToVerb(word, args[at - 1]));
  const program = isSubcommand && words[0] && !words[0].value.startsWith('-') ? [start(words)] : [];
  // The entry point of an image may take the words for something else. `exec` starts them as they are.
  const isSure = program.length > 0 && verb.value === 'exec';
  return [...operands, ...(isSure ? [] : [uncertainty(verb, 'unsupported')]), ...program];
};

function mayLeadToVerb({ value, count }: Argument, previous: Argument | undefined): boolean {
  return (
    value.startsWith('-') || previous?.value.startsWith('-') || count !== 'one' || isListed('compose container', value)
  );
}

/** A shell with `-c` and a script can be told whatever stands before it. */
function shellWithScript(args: readonly Argument[], name: Argument): readonly Argument[] | undefined {
  const start = args.findIndex(({ value }, index) => {
    const isShell = isListed(SHELLS, value.slice(value.lastIndexOf('/') + 1));
    return index > 0 && isShell && args[index - 1]?.value !== '--entrypoint';
  });
  const runsScript = start >= 0 && shell('sh')(args.slice(start + 1), name).some(({ type }) => type === 'script');
  return runsScript ? args.slice(start) : undefined;
}

interface Command {
  operands: Launch[];
  /** Empty where they cannot be told. */
  words: readonly Argument[];
}

/** kubectl reads options up to a `--`, which the program must follow. */
function afterDashes(args: readonly Argument[]): Command {
  const dashes = args.findIndex(({ value }) => value === '--');
  return { operands: [], words: dashes < 0 ? [] : args.slice(dashes + 1) };
}

/** After an unknown option or `$flags`, the next word may be the image already. An edit must then stop there. */
function afterImage(args: readonly Argument[]): Command {
  let optionsEnd: Argument | undefined;
  let isClear = true;
  for (let index = 0, word = args[0]; word; word = args[++index]) {
    const { value, count, source, start, end } = word;
    if (value.startsWith('-')) {
      const isLong = value.startsWith('--');
      if (isLong ? isListed(VALUES, value) : /^-[diPqtT]*[^diPqtT]$/.test(value)) index++;
      else if (isLong && !value.includes('=') && !isListed(FLAGS, value)) isClear = false;
      if (value.startsWith('--entrypoint')) isClear = false;
      continue;
    }
    optionsEnd ??= word;
    if (count === 'one' || NAMES_IMAGE.test(source.text.slice(start, end))) {
      return { operands: operandsFrom(optionsEnd, args[index + 1]), words: isClear ? args.slice(index + 1) : [] };
    }
    isClear = false;
  }
  return { operands: operandsFrom(optionsEnd, undefined), words: [] };
}
