import { impliedArgument, type Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { uncertainty, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions, type OptionSyntax } from './options.js';

/** yargs takes `--prefixColors` for `--prefix-colors`. */
const orCamelCase = (names: string) =>
  `${names} ${names.replace(/(?<=\w)-(\w)/g, (_, letter: string) => letter.toUpperCase())}`;

const CONCURRENTLY: OptionSyntax = {
  switches:
    orCamelCase(`-r --raw --color -g --group --timings -P --passthrough-arguments --pad-prefix -i --handle-input \
-k --kill-others --kill-others-on-fail`),
  values: orCamelCase(`-m --max-processes -n --names --name-separator -s --success --hide --teardown -p --prefix \
-c --prefix-colors -l --prefix-length -t --timestamp-format --default-input-target --kill-signal --ks --kill-timeout \
--restart-tries --restart-after`),
  inert: '-h --help -v -V --version',
  permutes: true,
};

/** Each operand is a script. With `-P`, those after `--` are arguments for the scripts. */
export const concurrently: Wrapper = (args) => {
  const { options, rest = [], uncertainties } = readOptions(args, CONCURRENTLY);
  const passes = options.some(({ name }) => isListed(orCamelCase('-P --passthrough-arguments'), name));
  const dashes = args.findIndex(({ value }) => value === '--');
  const passed = passes && dashes >= 0 ? args.length - dashes - 1 : 0;
  const teardowns = options.flatMap(({ name, value }) => (name === '--teardown' && value ? value : []));
  return [...uncertainties, ...[...rest.slice(0, rest.length - passed), ...teardowns].map(scriptOrShortcut)];
};

/** `npm:watch-*` is short for `npm run` with each script of such a name. */
function scriptOrShortcut(word: Argument): Launch {
  const runner = /^(npm|yarn|pnpm|bun|node|deno):\S/.exec(word.value)?.[1];
  if (!runner) return { type: 'script', words: [word] };
  const words = [runner, 'run'].map((value) => impliedArgument(word, value, 'one'));
  return { type: 'command', words: [...words, impliedArgument(word, UNKNOWN, 'any')] };
}

const NODEMON_FLAGS = `--no-update-notifier --spawn --dump -V --verbose -L --legacy-watch --js -q --quiet --exitcrash \
-I --no-stdin -C --on-change-only --no-colours --no-colors`;
const NODEMON_VALUES = '-P --polling-interval --config -w --watch -i --ignore -d --delay -e --ext -s --signal --cwd';

/** nodemon picks its own options from anywhere before `--`, and adds all other arguments to the text of `--exec`. */
export const nodemon: Wrapper = (args, name) => {
  const added: Argument[] = [];
  let script: Argument | undefined;
  let readsOptions = true;
  for (let index = 0, word = args[0]; word; word = args[++index]) {
    if (!readsOptions) added.push(word);
    else if (isListed('-h --help -? -v --version', word.value)) return [];
    else if (word.value === '--') readsOptions = false;
    else if (isListed('-x --exec', word.value)) script = args[++index];
    else if (isListed(NODEMON_VALUES, word.value)) index++;
    else if (!isListed(NODEMON_FLAGS, word.value)) added.push(word);
  }
  // Without `--exec`, the program depends on a config file and on the script's extension.
  if (!script) return [uncertainty(name, 'unsupported')];
  const { start } = script;
  if (added.some((word) => word.start < start)) return [scriptBeforeUnknown(script)];
  return [{ type: 'script', words: [script, ...added.map(maskedUnlessPlain)], joins: true }];
};

/** Arguments that are written before the script run after it, so they can be neither read nor edited as its end. */
function scriptBeforeUnknown(script: Argument): Launch {
  return { type: 'script', words: [script, impliedArgument(script, UNKNOWN, 'any')], joins: true };
}

/** nodemon quotes some of the arguments that it adds, and leaves others to the shell. */
function maskedUnlessPlain(word: Argument): Argument {
  return /^[\w./:@+=,-]*$/.test(word.value) ? word : { ...word, value: UNKNOWN.repeat(word.value.length) };
}
