// The kinds of file that need no reader of their own.
import { escaping } from '@quahog/excerpts';
import { HOLE, startedWith } from '@quahog/semantic';
import { shellNamed } from '../../snippets/interpreters.js';
import { hasSyntaxError } from '../../snippets/layers.js';
import { amend } from '../../snippets/snippet.js';
import type { Host } from '../host.js';
import { keyedHost, type Setting } from './keyed-host.js';
import { ANY, DEEP } from './paths.js';

const LIFECYCLE = /^(?:initialize|onCreate|updateContent|post(?:Create|Start|Attach))Command$/;

/** A string goes to `/bin/sh -c`, and a list to no shell. A map holds several of either, which run side by side. */
export const devcontainer = keyedHost({
  paths: /(?:^|\/)(?:\.?devcontainer|devcontainer-feature)\.json$/,
  keys: [[LIFECYCLE], [LIFECYCLE, /^/]],
  list: 'arguments',
  shell: ({ assumed }) => ({ runner: assumed ?? 'sh' }),
  // A feature may change the image, and `initializeCommand` runs outside it.
  image: () => undefined,
  environment: ['remoteEnv', 'containerEnv'],
  template: {
    marks:
      /\$\{(?:(?:env|localEnv|containerEnv|templateOption):[^{}]*|(?:local|container)WorkspaceFolder(?:Basename)?|devcontainerId)\}/g,
  },
});

export const readTheDocs = keyedHost({
  paths: /(?:^|\/)\.?readthedocs\.ya?ml$/,
  keys: [
    ['build', 'commands'],
    ['build', 'jobs', ANY],
    ['build', 'jobs', 'build', /^/],
  ],
  list: 'commands',
  // Its images are all Ubuntu's.
  shell: ({ assumed }) => ({ runner: assumed ?? 'sh' }),
  plainVariables: /^READTHEDOCS_(?:OUTPUT|VIRTUALENV_PATH|REPOSITORY_PATH|PROJECT|LANGUAGE|VERSION(?:_TYPE)?)$/,
});

/** Drone fills in `${NAME}` before it reads the YAML, and leaves `$NAME` to the shell. */
export const drone = keyedHost({
  paths: /(?:^|\/)\.drone\.ya?ml$/,
  keys: [[/^(?:steps|services|pipeline)$/, ANY, 'commands']],
  list: 'one shell',
  shell: ({ nearest, assumed }) => (nearest('platform', 'os') === 'windows' ? undefined : { runner: assumed ?? 'sh' }),
  options: () => ['errexit'],
  image: ({ nearest }) => nearest('image'),
  environment: ['environment'],
  plainVariables: /^DRONE_(?:BRANCH|TAG|COMMIT(?:_SHA|_BRANCH)?|BUILD_NUMBER|REPO(?:_NAME)?|WORKSPACE)$/,
  template: {
    marks: /\$\$|\$\{(?:[^{}\n]|\{[^{}\n]*\})*\}/g,
    encode: escaping((text) => text.replace(/\$\$|\$(?=\{)/g, (dollars) => dollars + dollars)),
  },
});

/** The agent takes Bash where there is one, and otherwise sh. On Windows it takes cmd. */
export const cirrus = keyedHost({
  paths: /(?:^|\/)\.cirrus\.ya?ml$/,
  keys: [[/(?:task|pipe|docker_builder)$/, DEEP, /^(?:\w*_)?script$/]],
  list: 'one shell',
  shell(setting) {
    const named = setting.nearest('env', 'CIRRUS_SHELL');
    const mayBeForeign = named ? !shellNamed(named) : mayRunOnWindows(setting);
    return { runner: setting.assumed ?? 'bash', isGuessed: !setting.assumed, mayBeForeign };
  },
  options: () => ['errexit', 'pipefail'],
  environment: ['env', 'environment'],
  plainVariables: /^CIRRUS_(?:BRANCH|TAG|OS|CHANGE_IN_REPO|WORKING_DIR|(?:BUILD|TASK)_ID|REPO_\w+)$/,
});

/** A task names its machine itself, or in each row of its matrix. */
function mayRunOnWindows({ data, scopes }: Setting): boolean {
  const owners = scopes.flatMap((scope) => [scope, ...data.items(data.get(scope, 'matrix'))]);
  const systems = (owner: unknown) => [
    data.get(owner, 'platform'),
    data.get(owner, 'persistent_worker', 'labels', 'os'),
    ...['compute_engine', 'gce', 'ec2'].map((cloud) => data.get(owner, `${cloud}_instance`, 'platform')),
  ];
  return owners.some(
    (owner) => data.get(owner, 'windows_container') || systems(owner).some((node) => data.text(node) === 'windows'),
  );
}

const TASK_COMMANDS = /^(?:cmds?|status|preconditions)$/;

/** Task has a shell of its own, which has Bash's syntax, on every system. Each command is a template of Go. */
const tasks = keyedHost({
  paths: /(?:^|\/)[Tt]askfile(?:\.[\w-]+)?\.ya?ml$/,
  keys: [
    ['tasks', ANY],
    ['tasks', ANY, TASK_COMMANDS],
    ['tasks', DEEP, /^(?:cmd|defer|if|sh)$/],
    [/^(?:vars|env)$/, ANY, 'sh'],
  ],
  list: 'commands',
  shell: (setting) => (namesVariable(setting) ? undefined : { runner: 'bash' }),
  options: (setting) => ['errexit', ...taskOptions(setting)],
  environment: ['env'],
  template: { marks: /\{\{(?:"(?:[^"\\\n]|\\.){0,200}"|`[^`]{0,200}`|[^"`]){0,1000}?\}\}/g },
});

/** Under a task's `vars`, `env` or `matrix`, a key such as `cmd` is only a name. A task itself may be called `env`. */
function namesVariable({ data, scopes: [map, owner, ...outer] }: Setting): boolean {
  const isInTask = outer.length > 1;
  return isInTask && ['vars', 'env', 'matrix'].some((key) => data.get(owner, key) === map);
}

function taskOptions({ data, scopes }: Setting): string[] {
  const names = scopes.flatMap((scope) => ['set', 'shopt'].flatMap((key) => data.items(data.get(scope, key))));
  return startedWith(
    names.flatMap((node) => data.text(node) ?? []).flatMap((name) => (name.length > 1 ? ['-o', name] : `-${name}`)),
  );
}

export const taskfile: Host = {
  ...tasks,
  // A template may supply any syntax, or take one of two branches.
  read: (...args) =>
    tasks.read(...args).map((snippet) => {
      const { text } = snippet.excerpt;
      return amend(snippet, { origin: { isFragment: text.includes(HOLE) && hasSyntaxError(text) } });
    }),
};
