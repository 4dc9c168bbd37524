import type { HostName } from '../snippets/host-name.js';
import type { Reader } from '../snippets/snippet.js';
import { slice, wholeText } from '../excerpts/excerpt.js';
import { compose } from './compose.js';
import { dockerfile } from './dockerfile.js';
import { githubActions } from './github-actions.js';
import { gitlabCi } from './gitlab-ci.js';
import type { Host } from './host.js';
import { shebangOf, shellNamed } from '../snippets/interpreters.js';
import { packageJson } from './package-json.js';
import { procfile } from './procfile.js';
import { shellScript } from './shell-script.js';

/** The first whose paths match is the one: `Dockerfile.sh` is a script, and a workflow may be named `compose.yml`. */
const HOSTS: Readonly<Record<HostName, Host>> = {
  'shell-script': shellScript,
  'package-json': packageJson,
  'github-actions': githubActions,
  'gitlab-ci': gitlabCi,
  compose,
  dockerfile,
  procfile,
};

export const HOST_NAMES = Object.keys(HOSTS) as readonly HostName[];

const BYTE_ORDER_MARK = '\ufeff';

/** The kind of a file, by its path or else by the shebang in `text`, of which the first line is enough. */
export function hostOf(path: string, text = ''): HostName | undefined {
  const slashed = path.replaceAll('\\', '/');
  const named = HOST_NAMES.find((name) => HOSTS[name].paths.test(slashed));
  return named ?? (shellNamed(shebangOf(text)) ? 'shell-script' : undefined);
}

export function readerOf(host: HostName): Reader {
  return (text, shell) => {
    const file = text.startsWith(BYTE_ORDER_MARK) ? slice(wholeText(text), 1) : wholeText(text);
    return HOSTS[host].read(file, shell).map((snippet) => ({ ...snippet, host }));
  };
}
