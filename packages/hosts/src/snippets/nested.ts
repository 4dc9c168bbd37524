import { normalizeLineEnds, within } from '@quahog/excerpts';
import type { SourceLimits } from '@quahog/lexer';
import { findCalls, HOLE, startedWith, UNKNOWN, type FoundScript } from '@quahog/semantic';
import { maskedHolesIn, maskHoles } from './holes.js';
import { shellNamed } from './interpreters.js';
import type { Snippet, SnippetShell } from './snippet.js';

const SHELL_RUNNERS: readonly string[] = ['sh', 'ash', 'bash'];

/**
 * The strings in a snippet that a new shell runs, at any depth: those of `sh -c`, `concurrently` and the like.
 * Whatever the outer shell or the host fills in is a hole.
 */
export function nestedSnippets(snippet: Snippet, limits: SourceLimits = {}): Snippet[] {
  // The host has already made snippets of the scripts in a command line that it takes apart.
  const { runner, mayBeForeign, isForWindows, isAnySh } = snippet.shell;
  const { host, heading, partOf } = snippet.origin ?? {};
  if (!SHELL_RUNNERS.includes(runner) && (runner !== 'split' || partOf)) return [];
  const even = normalizeLineEnds(maskHoles(snippet.excerpt.text, snippet.holes));
  const [root, ...nested] = findCalls(even.text, { ...limits, tolerant: true }).scripts;
  // After a syntax error, what looks like a string may not be one.
  if (root?.tree.errors.length !== 0) return [];

  return nested.flatMap((script) => {
    const shell = script.inCaller ? undefined : shellOf(script, snippet.shell);
    if (!shell) return [];
    const written = within(snippet.excerpt, within(even, script.source));
    const excerpt = { ...written, text: written.text.replaceAll(UNKNOWN, HOLE) };
    return {
      excerpt,
      holes: maskedHolesIn(excerpt.text),
      shell: { ...shell, mayBeForeign, isForWindows, isAnySh },
      start: { options: startedWith(script.shellArguments ?? []), valuesOf: snippet.start?.valuesOf },
      origin: { host, heading, isNested: true },
    };
  });
}

/** Gives `undefined` for a shell that is not linted, such as zsh. */
function shellOf({ shell, isRemote }: FoundScript, outer: SnippetShell): SnippetShell | undefined {
  // The wrapper picks the user's shell or the system's. Bash accepts the most.
  if (shell === undefined) return { runner: 'bash', isGuessed: true };
  if (shell === 'ash') return { runner: 'ash' };
  if (shell !== 'sh') {
    const runner = shellNamed(shell);
    return runner && { runner };
  }
  // `sh` may be dash, BusyBox or Bash. Only a host that runs its own commands with it tells which.
  if (isRemote || outer.runner === 'bash' || outer.runner === 'split') return { runner: 'sh', isGuessed: true };
  return { runner: outer.runner, isGuessed: outer.isGuessed };
}
