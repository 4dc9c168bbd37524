// The commands that run a package script: `npm run a`, `yarn a`, `run-s a b` and the like.
import type { SimpleCommand, Span } from '@quahog/lexer';
import {
  isListed,
  PNPM_COMMANDS,
  readOptions,
  YARN_COMMANDS,
  type Argument,
  type Option,
  type OptionSyntax,
} from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programNamedBy } from '../queries/commands.js';
import { perTree } from '../queries/per-tree.js';
import { fixedValueOf, localCalls } from './local-calls.js';
import { allManifests, manifestAt, manifestIn, type Manifest } from './packages.js';
import { folderOf, resolvePath } from '../queries/repository-paths.js';
import { workingFolderOf } from './working-folder.js';

export interface ScriptCall {
  node: SimpleCommand;
  place: Span;
  runner: string;
  script: string;
  /** The package that is asked for the script. */
  manifest: Manifest;
  /** Whether the runner takes a dependency's program where there is no such script. */
  mayBeProgram: boolean;
}

interface Request {
  word: Argument | undefined;
  /** Default: the word. */
  script?: string | undefined;
  options?: readonly Option[];
  mayBeProgram?: boolean;
}

const FOLDER_OPTIONS = '--prefix -C --dir --cwd';
const WORKSPACE_OPTIONS = '-w --workspace -F --filter';

// Any other option, such as `--if-present` or `--recursive`, leaves the call unread.
const NPM: OptionSyntax = { flags: '-s --silent -q --quiet', values: '--prefix -C -w --workspace', permutes: true };
const PNPM: OptionSyntax = { flags: '-s --silent --stream', values: '-C --dir -F --filter' };
const YARN: OptionSyntax = { flags: '-s --silent', values: '--cwd' };
const RUN_ALL: OptionSyntax = {
  flags: `-s --serial --sequential -p --parallel -c --continue-on-error -l --print-label -n --print-name -r --race \
--silent --aggregate-output`,
  values: '--max-parallel --npm-path',
  permutes: true,
};

const READERS = new Map<string | undefined, (args: Argument[]) => Request[]>([
  ['npm', npm],
  ['pnpm', (args) => afterRun(args, PNPM, PNPM_COMMANDS, false)],
  ['yarn', yarn],
  ['bun', (args) => (args[0]?.value === 'run' ? afterRun(args, YARN, '', true) : [])],
  ['concurrently', concurrently],
  ['npm-run-all', runAll],
  ['run-s', runAll],
  ['run-p', runAll],
]);

/** The calls whose script and package are both known. */
export const scriptCallsOf = perTree((tree): ScriptCall[] => {
  if (!/npm|yarn|bun|run-[sp]/.test(tree.text)) return [];
  return localCalls(tree, (name) => READERS.has(programNamedBy(name))).flatMap(({ node, name, args }) => {
    const runner = programNamedBy(name) ?? '';
    return (READERS.get(runner)?.(args) ?? []).flatMap(({ word, options = [], mayBeProgram = false, ...request }) => {
      const script = request.script ?? fixedValueOf(word);
      // Several runners take patterns, and Bun takes files.
      if (!word || !script || /[*/{\0]|^-|\.[cm]?[jt]sx?$|\.sh$/.test(script)) return [];
      const manifest = manifestFor(tree, node, options);
      return manifest ? { node, place: word, runner, script, manifest, mayBeProgram } : [];
    });
  });
});

function npm(args: Argument[]): Request[] {
  const { options, rest: [command, word] = [] } = readOptions(args, NPM);
  if (isListed('test t', command?.value ?? '')) return [{ word: command, script: 'test', options }];
  return isListed('run run-script', command?.value ?? '') ? [{ word, options }] : [];
}

function yarn(args: Argument[]): Request[] {
  const [first, value, ...rest] = args;
  if (first?.value !== 'workspace') return afterRun(args, YARN, `${YARN_COMMANDS} node`, true);
  return yarn(rest).map((request) => ({ ...request, options: [{ name: '--workspace', value }] }));
}

/** Reads `name` and `run name`. `commands` are the runner's own. */
function afterRun(args: Argument[], syntax: OptionSyntax, commands: string, runsPrograms: boolean): Request[] {
  const { options, rest: [word, ...rest] = [] } = readOptions(args, syntax);
  if (word?.value === 'run') {
    const run = readOptions(rest, syntax);
    return [{ word: run.rest?.[0], options: [...options, ...run.options], mayBeProgram: runsPrograms }];
  }
  return word?.value !== 'test' && isListed(commands, word?.value ?? '') ? [] : [{ word, options, mayBeProgram: true }];
}

function runAll(args: Argument[]): Request[] {
  const dashes = args.findIndex(({ value }) => value === '--');
  const { rest = [] } = readOptions(dashes < 0 ? args : args.slice(0, dashes), RUN_ALL);
  return rest.map((word) => ({ word, script: word.value.trim().split(' ')[0] }));
}

function concurrently(args: Argument[]): Request[] {
  return args.flatMap((word) => {
    const script = /^p?npm(?::| run )([\w:.-]+)$/.exec(word.value)?.[1];
    return script ? { word, script } : [];
  });
}

/** Each script of a file asks for it in turn. */
let latest: { file: string; folder: string; manifest: Manifest | undefined } | undefined;

/** The text that is linted may be newer than that on disk. */
function ownManifestOf({ file, host, repository }: Tree): Manifest | undefined {
  if (host !== 'package-json') return undefined;
  const folder = folderOf(repository?.path ?? '');
  if (latest?.file !== file || latest.folder !== folder) latest = { file, folder, manifest: manifestIn(file, folder) };
  return latest.manifest;
}

function manifestFor(tree: Tree, node: SimpleCommand, options: readonly Option[]): Manifest | undefined {
  const { repository } = tree;
  const valuesOf = (names: string) =>
    options.filter(({ name }) => isListed(names, name)).map(({ value }) => fixedValueOf(value));
  const folder = valuesOf(FOLDER_OPTIONS).reduce(resolvePath, workingFolderOf(tree, node));
  const workspaces = valuesOf(WORKSPACE_OPTIONS);
  if (folder === undefined || workspaces.length > 1) return undefined;
  if (workspaces.length === 0) {
    return ownManifestOf(tree)?.folder === folder ? ownManifestOf(tree) : repository && manifestAt(repository, folder);
  }
  const [wanted] = workspaces;
  const path = resolvePath(folder, wanted);
  const [only, other] =
    repository?.once(allManifests).filter((each) => each.name === wanted || each.folder === path) ?? [];
  return wanted === undefined || other ? undefined : only;
}
