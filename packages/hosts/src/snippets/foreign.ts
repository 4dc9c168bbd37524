import type { Span } from '@quahog/lexer';
import {
  CMD,
  POWERSHELL,
  POWERSHELL_VARIABLES,
  TEMPLATE_STATEMENTS,
  TEMPLATE_VALUES,
  WINDOWS,
} from './foreign-signs.js';
import { shebangOf } from './interpreters.js';
import { layersOf } from './layers.js';
import { maskHoles, type Snippet } from './snippet.js';

/** Sets `mayBeForeign` where a snippet's own text shows PowerShell, cmd or a template engine. */
export function markForeign(snippet: Snippet): Snippet {
  const { runner, excerpt, holes, mayBeForeign } = snippet;
  if (mayBeForeign || runner === 'exec' || runner === 'unknown') return snippet;
  const text = maskHoles(excerpt.text, holes);
  const mayBeForWindows = runner !== 'split' && shebangOf(text) === undefined;
  return isTemplate(text) || (mayBeForWindows && isForWindows(text)) ? { ...snippet, mayBeForeign: true } : snippet;
}

function isTemplate(text: string): boolean {
  const hasStatements = TEMPLATE_STATEMENTS.test(text);
  const layers = (hasStatements || TEMPLATE_VALUES.test(text)) && layersOf(text);
  if (!layers) return false;
  // A script may well write or fill in a template. But in text that does not parse, quotes may be paired wrongly.
  if (hasStatements && layers.isBroken) return true;
  return TEMPLATE_STATEMENTS.test(layers.unquoted) || TEMPLATE_VALUES.test(layers.unquoted);
}

/** Whether the text looks like PowerShell or cmd. */
export function isForWindows(text: string): boolean {
  const showsIn = (unquoted: string, expanded: string) =>
    [POWERSHELL, CMD, WINDOWS].some((signs) => signs.test(unquoted)) || POWERSHELL_VARIABLES.test(expanded);
  // Most text has no sign even inside its quotes, and need not be parsed.
  const layers = (text.includes('`') || showsIn(text, text)) && layersOf(text);
  if (!layers) return false;
  return showsIn(layers.unquoted, layers.expanded) || layers.backquoted.some((span) => isEscape(text, span));
}

/** PowerShell escapes with a backquote. What a Bourne shell takes for a substitution is then two escapes. */
function isEscape(text: string, { start, end }: Span): boolean {
  const [first = '', following = ''] = [text[start + 1], text[end]];
  const isClosed = end - start > 1 && text[end - 1] === '`';
  const continuesLine = text[start - 1] === ' ' && /[\r\n]/.test(first);
  if (continuesLine) return true;
  if (!isClosed) return /^`(?:[nrt](?![a-z])|["$])/.test(text.slice(start, start + 3));
  return (
    (/[nrt]/.test(first) && /[nrt]/.test(following)) ||
    (first === '"' && following === '"' && hasOneQuote(text.slice(start, end)))
  );
}

function hasOneQuote(text: string): boolean {
  return text.indexOf('"') === text.lastIndexOf('"');
}
