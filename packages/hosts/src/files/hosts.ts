import { fileExcerpt, formatOf, guessFormat, openData, YamlFile } from '@quahog/excerpts';
import { expectString, ShellError } from '@quahog/lexer';
import type { FileKind } from '../snippets/file-kind.js';
import { markForeign } from '../snippets/foreign.js';
import { shebangOf, shellNamed } from '../snippets/interpreters.js';
import { amend, type Reader } from '../snippets/snippet.js';
import { azurePipelines } from './azure-pipelines.js';
import { bitbucketPipelines } from './bitbucket.js';
import { circleci } from './circleci.js';
import { compose } from './compose.js';
import { dockerfile } from './dockerfile.js';
import { husky, lefthook, lintStaged, preCommit, simpleGitHooks } from './git-hooks.js';
import { githubActions } from './github-actions.js';
import { gitlabCi } from './gitlab-ci.js';
import type { FileFacts, Host, ProjectSettings } from './host.js';
import { cirrus, devcontainer, drone, readTheDocs, taskfile } from './keyed/kinds.js';
import { expectKeys, withKeys, type CommandKeys } from './keys.js';
import { kubernetes } from './kubernetes.js';
import { makefile } from './makefile.js';
import { markdown, MARKDOWN_PATH } from './markdown.js';
import { packageJson } from './package-json.js';
import { procfile } from './procfile.js';
import { shellScript } from './shell-script.js';
import { travis } from './travis.js';

/** Such a file holds commands only where `keys` says so. */
const ONLY_KEYS: Host = { read: () => [] };

/** Such a file is sourced by its own shell. A shebang in it is only there for editors. */
const OTHER_SHELL_PATH = /\.(?:zsh|zsh-theme|fish|t?csh)$/;

/** The first whose paths match is the one: `Dockerfile.sh` is a script, and a workflow may be named `compose.yml`. */
const HOSTS: Readonly<Record<FileKind, Host>> = {
  'shell-script': shellScript,
  'package-json': packageJson,
  'github-actions': githubActions,
  'gitlab-ci': gitlabCi,
  compose,
  dockerfile,
  procfile,
  circleci,
  'azure-pipelines': azurePipelines,
  travis,
  'bitbucket-pipelines': bitbucketPipelines,
  makefile,
  husky,
  lefthook,
  'lint-staged': lintStaged,
  'simple-git-hooks': simpleGitHooks,
  'pre-commit': preCommit,
  devcontainer,
  readthedocs: readTheDocs,
  cirrus,
  drone,
  taskfile,
  kubernetes,
  markdown,
  json: ONLY_KEYS,
  yaml: ONLY_KEYS,
};

export const HOST_NAMES = Object.keys(HOSTS) as readonly FileKind[];

/**
 * The kind of a file, by its path or else by its text: a shebang, or the keys of YAML. With `keys`, any other file is
 * JSON or YAML.
 */
export function hostOf(path: string, text = '', keys?: CommandKeys): FileKind | undefined {
  const slashed = withForwardSlashes(path);
  const named = HOST_NAMES.find((name) => HOSTS[name].paths?.test(slashed));
  if (named) return named;
  if (shellNamed(shebangOf(text)) && !OTHER_SHELL_PATH.test(path)) return 'shell-script';
  const shown = formatOf(path) === 'yaml' ? HOST_NAMES.find((name) => shows(text, HOSTS[name])) : undefined;
  if (shown) return shown;
  return keys && Object.keys(keys).length > 0 ? guessFormat(path, text) : undefined;
}

/** Helm's templates have the same keys, but are no YAML yet, even where they parse. */
const TEMPLATE_VALUE = /(?:^|[:-] ) *\{\{/m;

/** Few files have all the signs, so few are parsed. One that does not parse is of no kind. */
function shows(text: string, { signs, confirms = () => true }: Host): boolean {
  const file = fileExcerpt(text);
  if (!signs?.every((sign) => sign.test(file.text)) || TEMPLATE_VALUE.test(text)) return false;
  try {
    return confirms(new YamlFile(file));
  } catch (error) {
    if (error instanceof ShellError) return false;
    throw error;
  }
}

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
  const { keys } = options;
  if (keys !== undefined) expectKeys(keys);
  const host = options.host ?? hostOf(path, text, keys) ?? (MARKDOWN_PATH.test(path) ? 'markdown' : undefined);
  if (host === undefined) throw new ShellError('unsupported', 'neither the name nor a shebang tells the kind of file');
  if (!HOST_NAMES.includes(host)) throw new TypeError(`host must be one of ${HOST_NAMES.join(', ')}`);

  const facts: FileFacts = { ...options, path: withForwardSlashes(path) };
  const format = host === 'json' || host === 'yaml' ? host : formatOf(path);
  const read: Reader = (version, shell) => {
    const file = fileExcerpt(version);
    const known = HOSTS[host].read(file, shell, facts);
    const snippets = keys && format ? withKeys(known, openData(file, format), keys) : known;
    return snippets.map((snippet) => markForeign(amend(snippet, { origin: { host } })));
  };
  return Object.assign(read, { host });
}

function withForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
