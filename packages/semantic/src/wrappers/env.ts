import { isKnown, type Argument } from '../arguments/argument.js';
import { splitString } from './env-string.js';
import { uncertainty, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions } from './options.js';
import { afterOptions, type PrefixSyntax } from './prefix.js';

const SPLIT = '-S --split-string';
const MAX_SPLITS = 8;

const ENV: PrefixSyntax = {
  flags: '-i --ignore-environment -0 --null -v --debug --list-signal-handling',
  values: `-a --argv0 -C --chdir -P -u --unset ${SPLIT}`,
  optional: '--block-signal --default-signal --ignore-signal',
  inert: '--help --version',
  assignment: /=/,
};

export const env: Wrapper = (args) => readEnv(args, 0);

/** The words of `-S` take its place, and are read as options again. */
function readEnv(args: readonly Argument[], splits: number): Launch[] {
  const { options, rest, uncertainties } = readOptions(args, ENV, SPLIT);
  if (!rest) return uncertainties;
  const text = options.find(({ name }) => isListed(SPLIT, name))?.value;
  // A lone `-` is the old spelling of `-i`.
  if (!text) return [...uncertainties, ...afterOptions(rest[0]?.value === '-' ? rest.slice(1) : rest, options, ENV)];

  if (splits === MAX_SPLITS) return [...uncertainties, uncertainty(text, 'limit')];
  if (!isKnown(text)) return [...uncertainties, uncertainty(text, 'script')];
  const words = splitString(text);
  return [...uncertainties, ...(words ? readEnv([...words, ...rest], splits + 1) : [uncertainty(text, 'invalid')])];
}
