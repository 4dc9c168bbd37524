import { expectString, ShellError } from '@quahog/lexer';
import { slice, wholeText } from '../excerpts/excerpt.js';
import { markForeign } from '../snippets/foreign.js';
import type { FileKind } from '../snippets/host-name.js';
import { shebangOf, shellNamed } from '../snippets/interpreters.js';
import type { Reader } from '../snippets/snippet.js';
import { compose } from './compose.js';
import { dockerfile } from './dockerfile.js';
import { githubActions } from './github-actions.js';
import { gitlabCi } from './gitlab-ci.js';
import type { Host, ProjectSettings } from './host.js';
import { packageJson } from './package-json.js';
import { procfile } from './procfile.js';
import { shellScript } from './shell-script.js';

/** The first whose paths match is the one: `Dockerfile.sh` is a script, and a workflow may be named `compose.yml`. */
const HOSTS: Readonly<Record<FileKind, Host>> = {
  'shell-script': shellScript,
  'package-json': packageJson,
  'github-actions': githubActions,
  'gitlab-ci': gitlabCi,
  compose,
  dockerfile,
  procfile,
};

export const HOST_NAMES = Object.keys(HOSTS) as readonly FileKind[];

const BYTE_ORDER_MARK = '\ufeff';

/** The kind of a file, by its path or else by the shebang in `text`, of which the first line is enough. */
export function hostOf(path: string, text = ''): FileKind | undefined {
  const slashed = path.replaceAll('\\', '/');
  const named = HOST_NAMES.find((name) => HOSTS[name].paths?.test(slashed));
  return named ?? (shellNamed(shebangOf(text)) ? 'shell-script' : undefined);
}

/** Paths such as `tasks.*.cmd`, each with what runs the strings there. `split` cuts a string into arguments. */
export type CommandKeys = Readonly<Record<string, 'sh' | 'bash' | 'split'>>;

export interface FileOptions extends ProjectSettings {
  /** The kind of file, where its path and shebang do not tell. */
  host?: FileKind | undefined;
  /** Where a JSON or YAML file holds commands, beside any that its kind is known to hold. */
  keys?: CommandKeys | undefined;
}

/** What finds the commands in this file, and in any edited version of it. Nothing is read from disk. */
export function readerFor(text: string, path: string, options: FileOptions = {}): Reader {
  expectString(text, 'the text');
  expectString(path, 'the path');
  const host = options.host ?? hostOf(path, text);
  if (host === undefined) throw new ShellError('unsupported', 'neither the name nor a shebang tells the kind of file');
  if (!HOST_NAMES.includes(host)) throw new TypeError(`host must be one of ${HOST_NAMES.join(', ')}`);
  return readerOf(host, options);
}

export function readerOf(host: FileKind, { scriptShell }: FileOptions = {}): Reader {
  return (text, shell) => {
    const file = text.startsWith(BYTE_ORDER_MARK) ? slice(wholeText(text), 1) : wholeText(text);
    return HOSTS[host].read(file, shell, { scriptShell }).map((snippet) => markForeign({ ...snippet, host }));
  };
}
