import { readerFor } from '@quahog/hosts';
import { badUsage, Failure, reading } from '../failure.js';
import { readFile, type Input } from '../io/input.js';
import { progress } from '../io/progress.js';
import type { Config } from './config.js';
import { findTargets, type Target } from './discovery.js';
import { excuseFor } from './excuses.js';
import { pathFrom } from './files.js';
import type { ProjectFlags } from './flags.js';
import { hostNamed, hostOfFile, optionsFor, type ReadOptions } from './kinds.js';
import type { Outcome } from './outcomes.js';
import { hasPayload, headOf } from './samples.js';

/** A file that has been read. `name` is its path from the current folder, for messages. */
export interface ProjectFile extends Input {
  /** For standard input, the `--stdin-filename` or else `-`. */
  path: string;
  isStandardInput: boolean;
  options: ReadOptions;
}

const JAVASCRIPT_PATH = /\.[cm]?[jt]sx?$/;

/**
 * Finds and reads the files that hold commands, and calls `visit` with each. A `ShellError` or `Failure` that it throws
 * becomes that file's outcome, so that the other files go on.
 */
export async function visitFiles<Result>(
  paths: readonly string[],
  flags: ProjectFlags,
  config: Config,
  visit: (file: ProjectFile) => Result,
): Promise<Outcome<Result>[]> {
  hostNamed(flags.host);
  const outcomes: Outcome<Result>[] = [];
  try {
    const targets = findTargets(pathsOrDefault(paths, flags), config, flags);
    for (const target of targets) {
      const path = target.path === '-' ? (flags.stdinFilename ?? '-') : target.path;
      const name = path === '-' ? '<stdin>' : pathFrom('', path) || '.';
      progress.show(`${outcomes.length + 1}/${targets.length} ${name}`);
      try {
        const file = await open(target, path, name, flags, config);
        outcomes.push({ path, name, ...('options' in file ? { result: reading(file, () => visit(file)) } : file) });
      } catch (failure) {
        if (!(failure instanceof Failure)) throw failure;
        const reason = target.isNamed ? undefined : excuseFor(path, failure);
        outcomes.push({ path, name, ...(reason ? { skipped: { reason, isNotice: true } } : { failure }) });
      }
    }
  } finally {
    progress.clear();
  }
  return outcomes;
}

export function pathsOrDefault(paths: readonly string[], { stdinFilename }: ProjectFlags): readonly string[] {
  if (stdinFilename === undefined) return paths.length > 0 ? paths : ['.'];
  if (paths.length > 0 && !paths.includes('-')) throw badUsage('--stdin-filename needs - as a path, or no paths');
  return paths.length > 0 ? paths : ['-'];
}

async function open(
  target: Target,
  path: string,
  name: string,
  flags: ProjectFlags,
  config: Config,
): Promise<ProjectFile | Pick<Outcome<never>, 'skipped'>> {
  if (target.failure) throw target.failure;
  const isStandardInput = target.path === '-';
  const input = isStandardInput ? await readFile('-', flags.maxLength) : undefined;
  const skip = (reason: string, isNotice = false) => ({ skipped: { reason, isNotice, input } });
  if (isStandardInput && path !== '-' && config.ignores(path)) return skip('the config ignores it');

  // A hook passes every file, so with --ignore-unknown it is no request to name one.
  const takesMarkdown = flags.markdown === true || (target.isNamed && !flags.ignoreUnknown);
  const host =
    (target.isNamed ? hostNamed(flags.host) : undefined) ??
    (path === '-' ? 'shell-script' : hostOfFile(path, () => input?.text ?? headOf(path), takesMarkdown));
  const options = optionsFor(path, host, config, flags);
  if (!options && flags.ignoreUnknown) return skip('it is of no known kind');
  if (options?.scriptShell === 'other') return skip('its scripts are for another shell');
  if (host === 'shell-script' && !target.isNamed && hasPayload(path)) return skip('it holds binary data', true);

  const { text, encoding } = input ?? (await readFile(path, flags.maxLength));
  const known =
    options ??
    optionsFor(
      path,
      hostOfFile(path, () => text, false),
      config,
      flags,
    );
  if (!known) throw unknownKind(name);
  if (known.host === 'shell-script' && readerFor(text, path, known)(text).length === 0)
    return skip('it is for another shell');
  return { path, name, text, encoding, isStandardInput, options: known };
}

function unknownKind(name: string): Failure {
  const hint = JAVASCRIPT_PATH.test(name)
    ? 'For the commands in JavaScript and TypeScript, use the ESLint plugin quahog/eslint.'
    : 'Name its kind with --host, or skip such files with --ignore-unknown.';
  return new Failure(`cannot tell what kind of file ${name} is`, { code: 'unsupported', hint });
}
