import type { Excerpt } from '@quahog/excerpts';
import { ShellError } from '@quahog/lexer';
import type { Snippet } from '../../snippets/snippet.js';
import { compose } from '../compose.js';
import { dockerfile } from '../dockerfile.js';
import { githubActions } from '../github-actions.js';
import { gitlabCi } from '../gitlab-ci.js';
import type { Host } from '../host.js';
import { makefile } from '../makefile.js';
import { packageJson } from '../package-json.js';

/** Each kind of YAML has its commands under keys of its own, so all can be tried. */
const YAML = [githubActions, gitlabCi, compose];

const HOSTS_OF_LANGUAGES = new Map<string, Host[]>(
  Object.entries({
    dockerfile: [dockerfile],
    docker: [dockerfile],
    makefile: [makefile],
    make: [makefile],
    json: [packageJson],
    yaml: YAML,
    yml: YAML,
  }),
);

/** The commands of a code block that shows another kind of file. An example that does not parse has none. */
export function readExample(block: Excerpt, language: string): Snippet[] {
  try {
    return (HOSTS_OF_LANGUAGES.get(language) ?? []).flatMap((host) => host.read(block));
  } catch (error) {
    if (error instanceof ShellError) return [];
    throw error;
  }
}
