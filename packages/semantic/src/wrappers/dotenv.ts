import type { Wrapper } from './launch.js';
import { readOptions } from './options.js';
import { afterOptions, prefix, type PrefixSyntax } from './prefix.js';
import { subcommands } from './subcommands.js';

/** The options of dotenv-cli, and the `-f` of the Python and Ruby programs of the same name. */
const DOTENV: PrefixSyntax = {
  flags: '-o --override --no-override --no-expand -q --quiet',
  values: '-e -v -f --file',
  unlessOption: '-c',
  inert: '-p --debug --help --version',
  ownCommands: 'get list set unset',
};

const runSubcommand = subcommands(['run'], DOTENV);

/** The Python program has a subcommand `run`. The others take the program at once. */
export const dotenv: Wrapper = (args, name) => {
  const { options, rest, uncertainties } = readOptions(args, DOTENV);
  if (rest?.[0]?.value === 'run') return runSubcommand(args, name);
  return rest ? [...uncertainties, ...afterOptions(rest, options, DOTENV)] : uncertainties;
};

export const dotenvx = subcommands(['run'], {
  flags: '-o --overload --strict -q --quiet -v --verbose -d --debug --redact',
  values: '-e --env -f --file --env-file -fk --env-keys-file -fv --env-vault-file --convention --ignore -l --log-level',
  takesAny: true,
  inert: '-h --help -V --version',
});

export const envCmd = prefix({
  flags: '-x --expand-envs --recursive --fallback --no-override --silent --use-shell --verbose',
  values: '-e --environments -f --file -r --rc-file',
  inert: '-h --help -v --version',
  joins: '--use-shell',
});
