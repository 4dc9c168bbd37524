import { isKnown, mayBe, type Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { doubt, type Launch, type Wrapper } from './launch.js';
import { readOptions } from './options.js';
import { afterOptions, prefix, type PrefixSyntax } from './prefix.js';

const HELP = '-h --help -v --version';

const NPM_EXEC: PrefixSyntax = {
  flags: `-q --quiet -s --silent -y --no --no-install --offline --prefer-offline --prefer-online --ignore-scripts \
--workspaces --include-workspace-root`,
  values: '-c --call --package -w --workspace --prefix --registry --cache --userconfig --loglevel',
  optional: '--yes',
  inert: HELP,
  scripts: '-c --call',
  shell: true,
};

/** `-p` is `--package` here, and `--parseable` to npm itself. */
export const npx = throughShell(prefix({ ...NPM_EXEC, values: `-p ${NPM_EXEC.values}` }));

/** npm and Yarn may give the command to a shell, which would read more than a name in `'a; b'`. */
function throughShell(wrapper: Wrapper): Wrapper {
  return (args, name) =>
    wrapper(args, name).map((launch) => {
      const program = launch.type === 'command' ? launch.words[0] : undefined;
      return program && /[\s;&|$`()'"\\]/.test(program.value) ? doubt(program, 'unsupported') : launch;
    });
}

const BUNX: PrefixSyntax = { flags: '--bun --no-install --silent --verbose', values: '-p --package', inert: HELP };

export const bunx = prefix(BUNX);

const PNPM: PrefixSyntax = {
  flags: '-c --shell-mode -r --recursive -s --silent -w --workspace-root --parallel --stream',
  values: '-C --dir -F --filter --package --resume-from --allow-build',
  inert: HELP,
  joins: '-c --shell-mode',
};

export const pnpx = prefix(PNPM);

const YARN: PrefixSyntax = { flags: '-q --quiet -s --silent', values: '-p --package --cwd', inert: HELP };

/** A package manager, which is a wrapper only under some of its subcommands. Options may stand on either side. */
function subcommands(names: readonly string[], syntax: PrefixSyntax): Wrapper {
  const mayWrap = (word: Argument) => names.some((name) => mayBe(word, name));
  // With no subcommand that wraps anywhere in the line, an option that is not in the table hides nothing.
  return (args) => {
    if (!args.some(mayWrap)) return [];
    const leading = readOptions(args, syntax);
    const [subcommand, ...others] = leading.rest ?? [];
    if (!subcommand || !mayWrap(subcommand)) return leading.doubts;
    if (!isKnown(subcommand)) return [...leading.doubts, doubt(subcommand, 'argument')];
    const { options, rest, doubts } = readOptions(others, syntax);
    const launches = rest ? afterOptions(withoutSeparator(rest), [...leading.options, ...options], syntax) : [];
    return [...leading.doubts, ...doubts, ...launches];
  };
}

/** In `npm exec program -- arguments` the dashes are npm's. */
function withoutSeparator(words: readonly Argument[]): readonly Argument[] {
  return words.filter(({ value }, index) => index !== 1 || value !== '--');
}

export const bun = subcommands(['x'], BUNX);
export const npm = throughShell(subcommands(['exec', 'exe', 'x'], NPM_EXEC));
export const pnpm = subcommands(['exec', 'dlx'], PNPM);
export const yarn = throughShell(subcommands(['exec', 'dlx'], YARN));

/** cross-env has no options, and takes an argument with `name=` anywhere in it for an assignment. */
export const crossEnv: Wrapper = (args) => afterOptions(args, [], { assignment: /[\w\0]=/ }).map(withoutEscapes);

export const crossEnvShell: Wrapper = (args, name) =>
  crossEnv(args, name).map((launch) =>
    launch.type === 'command' ? { type: 'script', words: launch.words, joins: true } : launch,
  );

/** cross-env drops single quotes and some backslashes from the command, by rules that vary with its version. */
function withoutEscapes(launch: Launch): Launch {
  if (launch.type !== 'command') return launch;
  return { ...launch, words: launch.words.map((word) => ({ ...word, value: word.value.replace(/['\\]/g, UNKNOWN) })) };
}
