import { UNKNOWN } from '../arguments/source.js';
import { impliedArgument, type Argument } from '../arguments/argument.js';
import { uncertainty, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions, type OptionSyntax } from './options.js';
import { BUN_COMMANDS, orPackageProgram, PNPM_COMMANDS, YARN_COMMANDS } from './package-programs.js';
import { afterOptions, prefix, type PrefixSyntax } from './prefix.js';
import { subcommands, type SubcommandSyntax } from './subcommands.js';

const HELP = '-h --help -v --version';

const NPM_EXEC: PrefixSyntax = {
  flags: `-q --quiet -s --silent -y --no --no-install --offline --prefer-offline --prefer-online --ignore-scripts \
--workspaces --include-workspace-root -f --force -d --verbose --legacy-peer-deps --strict-peer-deps --engine-strict \
--foreground-scripts --install-links --prefer-dedupe --audit --fund --progress --timing --json --if-present`,
  values: `-c --call --package -w --workspace --prefix --registry --cache --userconfig --loglevel --node-options \
--script-shell --omit --include --before --tag --globalconfig --proxy --https-proxy --cafile`,
  takesAny: true,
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
      return program && /[\s;&|$`()'"\\]/.test(program.value) ? uncertainty(program, 'unsupported') : launch;
    });
}

const BUNX: PrefixSyntax = { flags: '--bun --no-install --silent --verbose', values: '-p --package', inert: HELP };

export const bunx = prefix(BUNX);

const PNPM: PrefixSyntax = {
  flags: `-c --shell-mode -r --recursive -s --silent -w --workspace-root --parallel --stream \
--sequential --aggregate-output --color --no-color --no-bail --no-reporter-hide-prefix --report-summary --use-stderr \
--fail-if-no-match --include-workspace-root --reverse`,
  values: `-C --dir -F --filter --filter-prod --package --resume-from --allow-build --loglevel --reporter \
--test-pattern --changed-files-ignore-pattern --workspace-concurrency`,
  inert: HELP,
  joins: '-c --shell-mode',
};

export const pnpx = prefix(PNPM);

const YARN: PrefixSyntax = { flags: '-q --quiet -s --silent', values: '-p --package --cwd', inert: HELP };

/** `-p` and `-v` mean something else here than they do to `dlx` and to Yarn itself. */
const YARN_FOREACH: PrefixSyntax = {
  flags: `-A --all -R --recursive -W --worktree -v --verbose -p --parallel -i --interlaced -t --topological \
--topological-dev --no-private`,
  values: '--cwd --from -j --jobs --include --exclude',
  optional: '--since',
  inert: '-h --help -n --dry-run',
};

/** In `npm exec program argument --option -- more`, the dashes and the options before them are npm's. */
function withoutOwnOptions(words: readonly Argument[]): readonly Argument[] {
  const dashes = words.findIndex(({ value }) => value === '--');
  return words.filter(({ value }, index) => (dashes >= 0 && index > dashes) || !/^-./.test(value));
}

const NPM: SubcommandSyntax = {
  ...NPM_EXEC,
  switches: `-y --yes --offline --prefer-offline --prefer-online --ignore-scripts --workspaces \
--include-workspace-root`,
  separates: withoutOwnOptions,
};

const bunX = subcommands(['x'], BUNX);

/** `bun exec` gives its first argument to Bun's own shell. */
const bunExec: Wrapper = (args, name) =>
  args[0]?.value === 'exec' && args[1] ? [{ type: 'script', words: [args[1]] }] : bunX(args, name);

export const bun = orPackageProgram(bunExec, {
  flags: '-b --bun --silent --if-present --no-install --watch --hot --smol --workspaces',
  values: '--cwd -F --filter --env-file --shell -r --preload',
  commands: BUN_COMMANDS,
  runsPrograms: true,
  elsewhere: '--cwd -F --filter --workspaces',
});
export const npm = throughShell(subcommands(['exec', 'exe', 'x'], NPM));

const pnpmExec = subcommands(['exec', 'dlx', 'recursive exec', 'multi exec', 'm exec'], PNPM);
export const pnpm = orPackageProgram(orInstalledWrapper(pnpmExec, PNPM), {
  ...PNPM,
  commands: PNPM_COMMANDS,
  runsPrograms: false,
  elsewhere: '-C --dir -F --filter --filter-prod -r --recursive --parallel -w --workspace-root',
});

const yarnForEach = subcommands(['workspaces foreach exec'], YARN_FOREACH);
const yarnOnce = subcommands(['exec', 'dlx', 'workspace * exec', 'workspace * dlx'], YARN);
const yarnExec = throughShell((args, name) => (args[0]?.value === 'workspaces' ? yarnForEach : yarnOnce)(args, name));
export const yarn = orPackageProgram(orInstalledWrapper(yarnExec, YARN), {
  ...YARN,
  flags: `${YARN.flags} -T --top-level -B --binaries-only --inspect --inspect-brk`,
  commands: YARN_COMMANDS,
  runsPrograms: true,
  hasNode: true,
  elsewhere: '--cwd',
});

/** In a script, Yarn 2 and later give `run` for `yarn run`. */
export const run: Wrapper = (args, name, pkg) =>
  pkg?.scripts ? yarn([impliedArgument(name, 'run', 'one'), ...args], name, pkg) : [];

const INSTALLED_WRAPPERS = 'c8 concurrently cross-env cross-env-shell dotenv dotenvx env-cmd nodemon nyc';

/** Even with the scripts not known, `yarn cross-env …` and `pnpm c8 …` most likely start a dependency's program. */
function orInstalledWrapper(manager: Wrapper, syntax: OptionSyntax): Wrapper {
  return (args, name) => {
    const { rest = [], uncertainties } = readOptions(args, syntax);
    const isRun = name.value.endsWith('yarn') && rest[0]?.value === 'run';
    const words = isRun ? (readOptions(rest.slice(1), syntax).rest ?? []) : rest;
    // With no arguments, it is more likely a script that is named after its tool.
    const startsWrapper = words.length > 1 && isListed(INSTALLED_WRAPPERS, words[0]?.value ?? '');
    return startsWrapper ? [...uncertainties, ...afterOptions(words, [], {})] : manager(args, name);
  };
}

/** `corepack pnpm@9 install` starts a package manager. Any other first word is a subcommand of its own. */
export const corepack: Wrapper = (args) =>
  /^(?:npm|npx|pnpm|pnpx|yarn|yarnpkg)(?:@|$)/.test(args[0]?.value ?? '') ? afterOptions(args, [], {}) : [];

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
