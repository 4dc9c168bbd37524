// `yarn jest` runs the script of that name, or else a dependency's program. Only the package can tell which.
import { isKnown, type Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { uncertainty, type Launch, type Package, type Wrapper } from './launch.js';
import { isListed, readOptions, type OptionSyntax } from './options.js';
import { afterOptions } from './prefix.js';

export interface ManagerSyntax extends OptionSyntax {
  /** Its own commands, which outrank scripts and programs. */
  commands: string;
  /** Whether `run name` falls back on a program too. */
  runsPrograms: boolean;
  /** Whether `node` is one of its commands. */
  hasNode?: boolean;
  /** The options that pick another package, whose scripts are not known. */
  elsewhere: string;
}

/** Those of Yarn 1 and of later versions. */
export const YARN_COMMANDS = `access add audit autoclean bin cache check config constraints create dedupe dlx exec \
explain generate-lock-entry global help import info init install licenses link list login logout npm outdated owner \
pack patch patch-commit plugin policies publish rebuild remove search set stage tag team unlink unplug up upgrade \
upgrade-interactive version versions why workspace workspaces env`;

/** With those that it hands to npm. */
export const PNPM_COMMANDS = `add approve-builds audit bin c cache cat-file cat-index ci clean clean-install completion \
config create dedupe deploy dlx doctor env exec fetch find-hash get help i ic ignored-builds import init install \
install-clean install-test it la licenses link list ll ln ls m multi outdated pack pack-app patch patch-commit \
patch-remove peers pm prune publish purge rb rebuild recursive remove restart rm root rt run-script runtime sbom \
self-update server set setup start store t test tst un uni uninstall unlink up update upgrade why with \
access adduser bugs deprecate dist-tag docs edit find home info issues login logout owner ping pkg prefix profile repo \
s se search set-script show star stars team token unpublish unstar v version view whoami xmas`;

export const BUN_COMMANDS = `a add audit build c ci completions create exec feedback help i info init install link list \
outdated patch patch-commit pm publish remove repl rm test uninstall unlink update upgrade whoami why x`;

/** Adds `manager name` and `manager run name` to what `manager` reads. */
export function orPackageProgram(manager: Wrapper, syntax: ManagerSyntax): Wrapper {
  return (args, name, pkg) => (pkg && packageProgram(args, pkg, syntax)) ?? manager(args, name);
}

function packageProgram(args: readonly Argument[], { scripts }: Package, syntax: ManagerSyntax): Launch[] | undefined {
  const own = readOptions(args, syntax);
  const isRun = syntax.runsPrograms && own.rest?.[0]?.value === 'run';
  const run = isRun ? readOptions(own.rest?.slice(1) ?? [], syntax) : undefined;
  const words = (run ?? own).rest ?? [];
  const [word] = words;
  if (!word || (!isRun && isListed(`run ${syntax.commands}`, word.value))) return undefined;
  if (syntax.hasNode && !isRun && word.value === 'node') return afterOptions(words, [], {});
  if (!scripts) return undefined;

  // A name with a colon is a script of some workspace, and Bun takes a path for a file to run.
  if (scripts.has(word.value) || /[:/]|\.[cm]?[jt]sx?$|\.sh$|^\.$/.test(word.value)) return [];
  const has = (list: string) => [...own.options, ...(run?.options ?? [])].some(({ name }) => isListed(list, name));
  if (!isKnown(word) || has(syntax.elsewhere)) return [uncertainty(word, 'argument')];
  return [...own.uncertainties, ...(run?.uncertainties ?? []), ...afterOptions(words, [], {})];
}

const NODE_VALUES = `-r --require --import --loader --experimental-loader -C --conditions --env-file \
--env-file-if-exists --watch-path --inspect-port --title --disable-warning --unhandled-rejections`;

/** `node --inspect node_modules/.bin/jest` is the usual way to give a program Node's own options. */
export const node: Wrapper = (args, _name, pkg) => {
  const index = args.findIndex(
    ({ value }, at) => !value.startsWith('-') && !isListed(NODE_VALUES, args[at - 1]?.value ?? ''),
  );
  const script = args[index]?.value ?? UNKNOWN;
  const evaluates = args
    .slice(0, index)
    .some(({ value }) => /^(?:-[ep]+|--eval|--print|-c|--check)(?:=|$)/.test(value));
  const isProgram = /(?:^|\/)node_modules\/\.bin\/[^/]+$/.test(script);
  return pkg && isProgram && !evaluates ? [{ type: 'command', words: args.slice(index) }] : [];
};
