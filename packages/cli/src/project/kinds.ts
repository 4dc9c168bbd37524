import { resolve } from 'node:path';
import { HOST_NAMES, hostOf, MARKDOWN_PATH, type FileKind, type FileOptions, type LintShell } from '@quahog/hosts';
import type { Repository } from '@quahog/lint';
import { badUsage } from '../failure.js';
import type { ReadFlags } from '../options.js';
import type { FileSettings } from './config.js';
import type { Project } from './project.js';
import { repositoryAround } from './repository.js';
import { scriptShellOf } from './script-shell.js';
import { systemShellOf } from './system-shell.js';

/** How to read one file. These are options of `lintFile`, `commandsIn` and `editFile` alike. */
export interface ReadOptions extends FileOptions, ReadFlags {
  shell: LintShell | undefined;
  /** Only lint rules look at it. */
  repository?: Repository | undefined;
}

export function hostNamed(name: string | undefined): FileKind | undefined {
  const host = HOST_NAMES.find((known) => known === name);
  if (name !== undefined && !host) throw badUsage(`--host must be one of ${HOST_NAMES.join(', ')}`);
  return host;
}

/** The kind of a file, by its name or else by the shebang in what `readHead` gives. */
export function hostOfFile(path: string, readHead: () => string, takesMarkdown: boolean): FileKind | undefined {
  if (takesMarkdown && MARKDOWN_PATH.test(path)) return 'markdown';
  const absolute = resolve(path);
  return hostOf(absolute) ?? hostOf(absolute, readHead());
}

/** `undefined` for a file that has no kind, and no keys in the config. */
export function optionsFor(
  path: string,
  host: FileKind | undefined,
  configured: FileSettings,
  { disk, flags: { shell, maxLength, maxDepth } }: Pick<Project, 'disk' | 'flags'>,
): ReadOptions | undefined {
  if (!host && !configured.keys) return undefined;
  const chosen = shell ?? configured.shell;
  const scriptShell = host === 'package-json' && path !== '-' ? (chosen ?? scriptShellOf(path, disk)) : undefined;
  const systemShell = host === 'shell-script' && path !== '-' && !chosen ? systemShellOf(path, disk) : undefined;
  const repository = repositoryAround(path, disk);
  return { host, keys: configured.keys, shell: chosen, scriptShell, systemShell, repository, maxLength, maxDepth };
}
