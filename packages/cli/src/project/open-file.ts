import { readerFor, type FileKind } from '@quahog/hosts';
import { Failure } from '../failure.js';
import { inputOf, readBytes, readFile, type Input } from '../io/input.js';
import type { Config } from './config.js';
import { isRegularFile } from './disk.js';
import type { Target } from './discovery.js';
import type { ProjectFlags } from './flags.js';
import { isGenerated } from './generated.js';
import { hostNamed, hostOfFile, optionsFor, type ReadOptions } from './kinds.js';
import type { Skip } from './outcomes.js';
import type { Project } from './project.js';
import { hasPayload, headerOf, headOf } from './samples.js';

/** A file that has been read. `name` is its path from the current folder, for messages. */
export interface ProjectFile extends Input, Pick<Target, 'isVendoredOrFixture'> {
  /** For standard input, the `--stdin-filename` or else `-`. */
  path: string;
  isStandardInput: boolean;
  /** The one that is nearest to this file. */
  config: Config;
  options: ReadOptions;
}

const JAVASCRIPT_PATH = /\.[cm]?[jt]sx?$/;

/** Reads a file and works out how to read its commands, or tells why it is skipped. */
export async function openFile(
  target: Target,
  { path, name }: Pick<ProjectFile, 'path' | 'name'>,
  project: Project,
): Promise<ProjectFile | { skipped: Skip }> {
  if (target.failure) throw target.failure;
  const { flags } = project;
  const { isNamed, isVendoredOrFixture } = target;
  const isStandardInput = target.path === '-';
  // A pipe can be read only once. A regular file is not read until its kind is known, since it may be huge.
  const isPipe = isStandardInput || (isNamed && !isRegularFile(path));
  const input = isPipe ? await readFile(target.path, flags.maxLength) : undefined;
  const skip = (reason: string, isNotice = false) => ({ skipped: { reason, isNotice, input } });
  if (isStandardInput && path !== '-' && project.ignores(path)) return skip('the config ignores it');

  const host = kindOf(target, path, () => input?.text ?? headOf(path), flags);
  const config = project.configOf(path);
  const options = optionsFor(path, host, config.settingsFor(path), project);
  if (!options && flags.ignoreUnknown) return skip('it is of no known kind');
  if (!options) throw unknownKind(name);
  if (options.scriptShell === 'other') return skip('its scripts are for another shell');

  const isScript = host === 'shell-script';
  const bytes = isNamed ? undefined : bytesIfReadable(path, flags);
  if (!isNamed && isGenerated(headerOf(bytes ?? path))) return skip('a build tool wrote it');
  if (!isNamed && isScript && hasPayload(bytes ?? path)) return skip('it holds binary data', true);

  const { text, encoding } = input ?? inputOf(path, bytes ?? readBytes(path, flags.maxLength));
  if (isScript && readerFor(text, path, options)(text).length === 0) return skip('it is for another shell');
  return { path, name, text, encoding, isStandardInput, isVendoredOrFixture, config, options };
}

/** A file that is too long is no failure yet: its ends may show that it is to be skipped. */
function bytesIfReadable(path: string, { maxLength }: ProjectFlags): Buffer | undefined {
  try {
    return readBytes(path, maxLength);
  } catch {
    return undefined;
  }
}

function kindOf({ isNamed }: Target, path: string, readHead: () => string, flags: ProjectFlags): FileKind | undefined {
  if (isNamed && flags.host !== undefined) return hostNamed(flags.host);
  if (path === '-') return 'shell-script';
  // A hook passes every file, so with --ignore-unknown it is no request to name one.
  return hostOfFile(path, readHead, flags.markdown === true || (isNamed && !flags.ignoreUnknown));
}

function unknownKind(name: string): Failure {
  const hint = JAVASCRIPT_PATH.test(name)
    ? 'For the commands in JavaScript and TypeScript, use the ESLint plugin quahog/eslint.'
    : 'Name its kind with --host, or skip such files with --ignore-unknown.';
  return new Failure(`cannot tell what kind of file ${name} is`, { code: 'unsupported', hint });
}
