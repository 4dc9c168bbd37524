import type { LintShell, Snippet } from '@quahog/hosts';
import type { Rule } from 'eslint';
import { mayBeForWindows, type Command } from '../commands/index.js';
import type { Draft } from '../javascript/drafts.js';
import type { JsNode } from '../javascript/syntax.js';
import { commandTextOf } from '../text/command-text.js';

/** What the linter gets of one draft, unless it is no text or may be for a shell that cannot be linted. */
export function snippetOf(
  context: Rule.RuleContext,
  { shell, drafts, values, stopsOnError, joinsLines }: Command,
  draft: Draft,
  call: JsNode,
  assumed: LintShell | undefined,
): Snippet | undefined {
  const text = commandTextOf(context.sourceCode.text, draft);
  if (!text || shell === 'other') return undefined;
  const excerpt = joinsLines ? { ...text.excerpt, text: text.excerpt.text.replaceAll('\n', ' ') } : text.excerpt;
  const snippet = { excerpt, holes: text.holes, start: { options: stopsOnError ? ['errexit'] : [] } };
  if (shell !== 'usual' && shell !== 'hidden') return { ...snippet, shell: { runner: shell } };

  // One branch of a condition is often the one for cmd.exe.
  if (drafts.length > 1) return undefined;
  const places = [call, ...draft.parts.slice(0, 1).filter((part) => typeof part !== 'string')];
  // The `sh` template, which places its values, is never for Windows.
  if (values !== 'placed' && mayBeForWindows(context, excerpt.text, places)) return undefined;
  return { ...snippet, shell: { runner: assumed ?? (shell === 'usual' ? 'sh' : 'bash') } };
}
