import { HOLE, type LintShell, type Runner, type Snippet } from '../../snippets/snippet.js';
import type { Excerpt } from '../../excerpts/excerpt.js';
import { spanOfMatch } from '../../excerpts/spans.js';
import { shellNamed } from '../../snippets/interpreters.js';

/** What the start of a command line, such as an entry point, will do with the arguments that follow. */
export interface Launcher {
  /** It is a shell with `-c`, whose script is at this index. The index may lie past its own end. */
  script?: { shell: LintShell; index: number };
  /** It is, or may start, a program with variables of its own. */
  mayExpand: boolean;
}

const EXPANDS_ITSELF =
  /^-(?:[a-z]*c|e)$|^--(?:command|eval)|\.sh$|entrypoint|(?:^|\/)(?:(?:ba|da|[akz])?sh|ssh|su|eval|watch|envsubst|[gm]?awk|sed|grep|jq|perl|php|nginx|pwsh|powershell|concurrently|nodemon|cross-env[\w-]*)(?:\.exe)?$/;

/** Many commands may share one entry point, so only so much of it is read again for each. */
const MOST_LEADING = 32;

function launcherOf(args: readonly string[]): Launcher {
  const mayExpand = args.some((argument) => EXPANDS_ITSELF.test(argument));
  let index = args.findIndex((argument) => shellNamed(argument));
  const shell = shellNamed(args[index]);
  let takesScript = false;
  for (let option; /^[-+]\S+$/.test((option = args[++index] ?? ''));) {
    if (option.startsWith('--')) continue;
    takesScript ||= option.includes('c');
    // `-o pipefail`
    if (/o/i.test(option)) index++;
  }
  return shell && takesScript ? { script: { shell, index }, mayExpand } : { mayExpand };
}

/** The same for a command that follows an entry point, with the index counted from the command's start. */
export function launcherAfter(entryPoint: readonly string[], command: readonly string[]): Launcher {
  const { script, mayExpand } = launcherOf([...entryPoint.slice(0, MOST_LEADING), ...command]);
  const index = (script?.index ?? -1) - Math.min(entryPoint.length, MOST_LEADING);
  return script && index >= 0 ? { script: { shell: script.shell, index }, mayExpand } : { mayExpand };
}

/** The commands in a list of arguments that is run with no shell around it. */
export function argumentSnippets(args: readonly Excerpt[], entryPoint: readonly string[] = []): Snippet[] {
  const { script, mayExpand } = launcherAfter(
    entryPoint,
    args.map(({ text }) => text),
  );
  return args.map((excerpt, index) => snippetOf(excerpt, index === script?.index ? script.shell : 'exec', mayExpand));
}

/** A snippet whose holes are masked already. */
export function snippetOf(excerpt: Excerpt, runner: Runner, mayExpand = false): Snippet {
  const holes = Array.from(excerpt.text.matchAll(new RegExp(`${HOLE}+`, 'g')), (match) => spanOfMatch(match));
  return { excerpt, runner, holes, mayExpand };
}
