import { impliedArgument, isKnown, withPlaceholder } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { uncertainty, operandsFrom, type Wrapper } from './launch.js';
import { isListed, readOptions, type OptionSyntax } from './options.js';

/** GNU's options, and BSD's `-J`, `-R` and `-S`. */
const XARGS: OptionSyntax = {
  flags: '-0 --null -o --open-tty -p --interactive -r --no-run-if-empty -t --verbose -x --exit --show-limits',
  values: `-a --arg-file -d --delimiter -E -I -J -L -n --max-args -P --max-procs -R -S -s --max-chars \
--process-slot-var`,
  optional: '-e --eof -i --replace -l --max-lines',
  inert: '--help --version',
};

export const xargs: Wrapper = (args, name) => {
  const { options, rest, uncertainties } = readOptions(args, XARGS);
  if (!rest) return uncertainties;
  let words = rest.length > 0 ? rest : [impliedArgument(name, 'echo', 'one')];

  const replaceAt = options.findLastIndex((option) => isListed('-I -i --replace -J', option.name));
  const replace = options[replaceAt];
  if (replace?.value && !isKnown(replace.value)) uncertainties.push(uncertainty(replace.value, 'argument'));
  else if (replace) words = words.map((word) => withPlaceholder(word, replace.value?.value || '{}'));

  // A later limit on lines or arguments may cancel the placeholder, and `-J` appends if its own is not found.
  const cancels = options.slice(replaceAt + 1).some(({ name }) => isListed('-L -l --max-lines -n --max-args', name));
  if (!replace || replace.name === '-J' || cancels) words = [...words, impliedArgument(name, UNKNOWN, 'any')];
  return [...uncertainties, ...operandsFrom(rest[0], rest[0]), { type: 'command', words, detached: true }];
};
