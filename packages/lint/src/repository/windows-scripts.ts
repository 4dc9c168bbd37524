import { wholeText } from '@quahog/excerpts';
import { amend, maskHoles, readerFor, type Snippet } from '@quahog/hosts';
import { ShellError, type SimpleCommand } from '@quahog/lexer';
import type { RepositoryContents } from '../engine/repository.js';
import { Tree } from '../engine/tree.js';
import { mayFail } from './local-calls.js';
import { pathIn } from '../queries/repository-paths.js';
import { scriptCallsOf, type ScriptCall } from './script-calls.js';

/** For each package script that runs with cmd.exe, by `keyOfScript`, the workflow that runs it. Call it through `once`. */
export function scriptsRunOnWindows(contents: RepositoryContents): ReadonlyMap<string, string> {
  const runs = new Map<string, string>();
  const follow = ({ manifest: { folder, scripts }, script }: ScriptCall, workflow: string) => {
    const [path, names] = [
      pathIn(folder, 'package.json'),
      scripts.has(script) ? [`pre${script}`, script, `post${script}`] : [],
    ];
    for (const command of names.map((name) => scripts.get(name))) {
      if (typeof command !== 'string' || runs.has(keyOfScript(path, command))) continue;
      runs.set(keyOfScript(path, command), workflow);
      const snippet: Snippet = {
        excerpt: wholeText(command),
        shell: { runner: 'sh' },
        origin: { host: 'package-json' },
      };
      for (const call of sureCallsIn(snippet, contents, path)) follow(call, workflow);
    }
  };
  for (const workflow of contents.files('.github/workflows')) {
    for (const step of windowsStepsIn(workflow, contents.read(workflow) ?? '')) {
      for (const call of sureCallsIn(step, contents, workflow)) follow(call, workflow);
    }
  }
  return runs;
}

export function keyOfScript(manifestPath: string, command: string): string {
  return `${manifestPath}\0${command}`;
}

/** Whether a command runs whatever the system, and must succeed. */
export function isUnconditional(tree: Tree, node: SimpleCommand): boolean {
  return !mayFail(tree, node) && [...tree.ancestorsOf(node)].every(({ type }) => type === 'Script' || type === 'AndOr');
}

function windowsStepsIn(path: string, text: string): Snippet[] {
  if (!/\.ya?ml$/.test(path) || !/windows/i.test(text) || /script.shell|shell.emulator/i.test(text)) return [];
  const read = readerFor(text, path, { host: 'github-actions' });
  return unlessBroken(() => read(text).filter(({ origin }) => origin?.place?.()?.mustPassOnWindows));
}

/** PowerShell and cmd.exe write a plain call as Bash does. */
function sureCallsIn(snippet: Snippet, contents: RepositoryContents, path: string): ScriptCall[] {
  const text = maskHoles(snippet.excerpt.text, snippet.holes);
  const settings = { limits: {}, repository: { ...contents, path } };
  return unlessBroken(() => {
    const tree = new Tree(text, amend(snippet, { shell: { runner: 'bash' } }), settings, contents.read(path));
    return tree.script.errors.length > 0 ? [] : scriptCallsOf(tree).filter(({ node }) => isUnconditional(tree, node));
  });
}

/** A broken file is reported when it is linted itself. */
function unlessBroken<Item>(read: () => Item[]): Item[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof ShellError) return [];
    throw error;
  }
}
