import type { Span } from '@quahog/lexer';
import type { FileKind } from './file-kind.js';
import {
  CMD_VARIABLE,
  POWERSHELL_VARIABLES,
  TEMPLATE_STATEMENTS,
  TEMPLATE_VALUES,
  WEAK_WINDOWS_SIGNS,
  WINDOWS_SIGNS,
} from './foreign-signs.js';
import { maskHoles } from './holes.js';
import { shebangOf } from './interpreters.js';
import { layersOf } from './layers.js';
import { amend, type Snippet } from './snippet.js';

/** These name the shell or the system. With the others, the machine that runs the file decides. */
const STATE_THEIR_SHELL: readonly (FileKind | undefined)[] = ['github-actions', 'dockerfile'];

/** Sets `mayBeForeign` where a snippet's own text shows PowerShell, cmd or a template engine. */
export function markForeign(snippet: Snippet): Snippet {
  const { excerpt, holes, shell } = snippet;
  const { runner, mayBeForeign, isGuessed } = shell;
  if (mayBeForeign || runner === 'exec' || runner === 'unknown') return snippet;
  const text = maskHoles(excerpt.text, holes);
  const mayBeForWindows = runner !== 'split' && shebangOf(text) === undefined;
  const isStated = !isGuessed && STATE_THEIR_SHELL.includes(snippet.origin?.host);
  const showsWindows = () => isForWindows(text, isStated) || (isGuessed && isBrokenByWindowsSyntax(text));
  return isTemplate(text) || (mayBeForWindows && showsWindows())
    ? amend(snippet, { shell: { mayBeForeign: true } })
    : snippet;
}

function isTemplate(text: string): boolean {
  const hasStatements = TEMPLATE_STATEMENTS.test(text);
  const layers = (hasStatements || TEMPLATE_VALUES.test(text)) && layersOf(text);
  if (!layers) return false;
  // A script may well write or fill in a template. But in text that does not parse, quotes may be paired wrongly.
  if (hasStatements && layers.isBroken) return true;
  return TEMPLATE_STATEMENTS.test(layers.unquoted) || TEMPLATE_VALUES.test(layers.unquoted);
}

/** Whether the text looks like PowerShell or cmd. Where its shell `isStated`, `%NAME%` is taken for a placeholder. */
export function isForWindows(text: string, isStated = false): boolean {
  const showsIn = (unquoted: string, expanded: string) =>
    WINDOWS_SIGNS.some((signs) => signs.test(unquoted)) ||
    POWERSHELL_VARIABLES.test(expanded) ||
    (!isStated && CMD_VARIABLE.test(unquoted));
  const mayEscape = /`[nrt"$\r\n]/.test(text);
  // Most text has no sign even inside its quotes, and need not be parsed.
  const layers = (mayEscape || showsIn(text, text)) && layersOf(text);
  if (!layers) return false;
  return showsIn(layers.unquoted, layers.expanded) || layers.backquoted.some((span) => isEscape(text, span));
}

function isBrokenByWindowsSyntax(text: string): boolean {
  return WEAK_WINDOWS_SIGNS.some((signs) => signs.test(text)) && layersOf(text)?.isBroken === true;
}

/** PowerShell escapes with a backquote. What a Bourne shell takes for a substitution is then one escape, or two. */
function isEscape(text: string, { start, end }: Span): boolean {
  const [written, following] = [text.slice(start, end), text.charAt(end)];
  const continuesLine = text[start - 1] === ' ' && /^`\r?\n/.test(written);
  if (continuesLine) return true;
  const isClosed = written.length > 1 && written.endsWith('`');
  if (!isClosed) return /^`(?:[nrt](?![a-z])|["$])/.test(written);
  // "costs `$5 or `$6"
  if (written.startsWith('`$') && written.endsWith(' `') && following === '$') return true;
  // "one`ntwo`n" and "say `"a`""
  return (/^`[nrt]/.test(written) && /[nrt]/.test(following)) || (/^`"[^"]*$/.test(written) && following === '"');
}
