import type { SourceLimits } from '@quahog/lexer';
import { UNKNOWN } from '../arguments/source.js';
import { wholeText, without, type Excerpt } from '../excerpts/excerpt.js';
import { spanOfMatch } from '../excerpts/spans.js';
import { shellNamed } from '../snippets/interpreters.js';
import { startedWith } from '../snippets/shell-options.js';
import { HOLE, maskHoles, type Snippet } from '../snippets/snippet.js';
import { survey } from './survey.js';
import type { FoundScript } from './types.js';

const SHELL_RUNNERS: readonly string[] = ['sh', 'ash', 'bash'];
const HOLES = new RegExp(`${HOLE}+`, 'g');

/**
 * The strings in a snippet that a new shell runs, at any depth: those of `sh -c`, `concurrently` and the like.
 * Whatever the outer shell or the host fills in is a hole.
 */
export function nestedSnippets(snippet: Snippet, limits: SourceLimits = {}): Snippet[] {
  // The host has already made snippets of the scripts in a command line that it takes apart.
  if (!SHELL_RUNNERS.includes(snippet.runner) && (snippet.runner !== 'split' || snippet.partOf)) return [];
  const even = without(wholeText(maskHoles(snippet.excerpt.text, snippet.holes)), /\r(?=\n)/g);
  const [root, ...nested] = survey(even.text, { ...limits, tolerant: true }).scripts;
  // After a syntax error, what looks like a string may not be one.
  if (root?.tree.errors.length !== 0) return [];

  return nested.flatMap((script) => {
    const shell = script.inCaller ? undefined : shellOf(script, snippet);
    if (!shell) return [];
    const { source } = script;
    const excerpt: Excerpt = {
      text: source.text.replaceAll(UNKNOWN, HOLE),
      locate: (span) => snippet.excerpt.locate(even.locate(source.locate(span))),
      write(edits) {
        const inEven = source.write(edits);
        const inSnippet = inEven && even.write(inEven);
        return inSnippet && snippet.excerpt.write(inSnippet);
      },
    };
    const holes = Array.from(excerpt.text.matchAll(HOLES), (match) => spanOfMatch(match));
    const { host, heading, mayBeForeign, isForWindows, isPlainVariable, valuesOf } = snippet;
    const inherited = { host, heading, mayBeForeign, isForWindows, isPlainVariable, valuesOf };
    return [{ excerpt, holes, isNested: true, ...inherited, ...shell, ...startedWith(script.shellArguments ?? []) }];
  });
}

/** Gives `undefined` for a shell that is not linted, such as zsh. */
function shellOf(
  { shell, isRemote }: FoundScript,
  outer: Snippet,
): Pick<Snippet, 'runner' | 'isShellGuessed'> | undefined {
  // The wrapper picks the user's shell or the system's. Bash accepts the most.
  if (shell === undefined) return { runner: 'bash', isShellGuessed: true };
  if (shell === 'ash') return { runner: 'ash' };
  if (shell !== 'sh') {
    const runner = shellNamed(shell);
    return runner && { runner };
  }
  // `sh` may be dash, BusyBox or Bash. Only a host that runs its own commands with it tells which.
  if (isRemote || outer.runner === 'bash' || outer.runner === 'split') return { runner: 'sh', isShellGuessed: true };
  return { runner: outer.runner, isShellGuessed: outer.isShellGuessed };
}
