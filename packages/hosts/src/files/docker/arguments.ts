import type { Excerpt } from '@quahog/excerpts';
import { lookThrough, type Started } from '@quahog/semantic';
import { maskedHolesIn } from '../../snippets/holes.js';
import { shellNamed, shellStartedBy } from '../../snippets/interpreters.js';
import { amend, type LintShell, type Runner, type Snippet, type SnippetShell } from '../../snippets/snippet.js';

/** What the start of a command line, such as an entry point, will do with the arguments that follow. */
export interface Launcher {
  /** It is a shell with `-c`, whose script is at this index of the command. */
  script?: { shell: LintShell; index: number };
  /** It is, or may start, a program with variables of its own. */
  mayExpand: boolean;
}

const EXPANDS_ITSELF =
  /^-(?:[a-z]*c|e)$|^--(?:command|eval)|\.sh$|entrypoint|(?:^|\/)(?:(?:ba|da|[akz])?sh|ssh|su|eval|watch|envsubst|[gm]?awk|sed|grep|jq|perl|php|nginx|pwsh|powershell|concurrently|nodemon|cross-env[\w-]*)(?:\.exe)?$/;

/** Many commands may share one entry point, so only so much of it is read again for each. */
const MOST_LEADING = 32;

/** A project's own start-up script, such as `entrypoint.sh` or `wait-for-it.sh db --`, ends by running its arguments. */
const STARTS_THE_REST = /\.sh$|entrypoint|^--$/;

/** The arguments that are run as scripts. `ownStart` is where the command starts, after the entry point. */
function scriptsIn(args: readonly string[], ownStart: number): Started['scripts'] {
  const { scripts } = lookThrough(args);
  const start = args.findIndex((argument) => shellNamed(argument));
  const isStarted = start === ownStart || STARTS_THE_REST.test(args[start - 1] ?? '');
  if (scripts.length > 0 || !isStarted) return scripts;
  return lookThrough(args.slice(start)).scripts.map((script) => ({ ...script, index: start + script.index }));
}

/** What a command does after its entry point. Indexes count from the command's start. */
function launchAfter(entryPoint: readonly string[], command: readonly string[]) {
  const leading = entryPoint.slice(0, MOST_LEADING);
  const args = [...leading, ...command];
  const scripts = scriptsIn(args, leading.length)
    .map((script) => ({ ...script, index: script.index - leading.length }))
    .filter(({ index }) => index >= 0);
  return { scripts, mayExpand: args.some((argument) => EXPANDS_ITSELF.test(argument)) };
}

export function launcherAfter(entryPoint: readonly string[], command: readonly string[]): Launcher {
  const { scripts, mayExpand } = launchAfter(entryPoint, command);
  const [first] = scripts;
  const shell = shellNamed(first?.shell);
  return first && shell ? { script: { shell, index: first.index }, mayExpand } : { mayExpand };
}

/** The commands in a list of arguments that is run with no shell around it. */
export function argumentSnippets(args: readonly Excerpt[], entryPoint: readonly string[] = []): Snippet[] {
  const texts = args.map(({ text }) => text);
  const { scripts, mayExpand } = launchAfter(entryPoint, texts);
  // With the shell in the entry point, the script is a command of its own and the list is none.
  const isCommand = scripts.length === 0 || scriptsIn(texts, 0).length > 0;
  const shells = new Map(scripts.map(({ index, shell }) => [index, shell]));
  const { options } = shellStartedBy([...entryPoint.slice(0, MOST_LEADING), ...texts]) ?? {};
  return args.map((excerpt, index) =>
    amend(snippetOf(excerpt, 'exec', mayExpand), {
      ...(shells.has(index) && { shell: runBy(shells.get(index)), start: { options } }),
      ...(isCommand && { origin: { partOf: args } }),
    }),
  );
}

/** A wrapper that names no shell picks the user's or the system's, and Bash accepts the most. */
function runBy(shell: string | undefined): SnippetShell {
  return shell === undefined ? { runner: 'bash', isGuessed: true } : { runner: shellNamed(shell) ?? 'exec' };
}

/** A snippet whose holes are masked already. */
export function snippetOf(excerpt: Excerpt, runner: Runner, mayExpand = false): Snippet {
  return { excerpt, holes: maskedHolesIn(excerpt.text), shell: { runner, mayExpand } };
}
