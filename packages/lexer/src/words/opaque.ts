// In a few places Bash rewrites text and then reads it again, so that a command can appear which the source does not
// show. Such text is wrapped in an `Invalid` node, to tell whoever lists the commands that the list may be short.
import type { AnsiCQuoted, DoubleQuoted, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { isOneOf } from '../syntax/characters.js';
import type { Region } from '../syntax/regions.js';
import { invalid } from './deferred.js';

export function opaque(part: WordPart, message: string): WordPart {
  return invalid({ code: 'unsupported', message }, [part], part.start, part.end);
}

const EXPANDED_TWICE = 'Bash removes these quotes and then expands what they held';

/** In arithmetic, a subscript or an operand of `${…}`, the value of `$'…'` may be expanded. */
export function checkAnsiCQuoted(s: Scanner, part: AnsiCQuoted, region: Region): WordPart {
  const isOperand = region === s.dialect.parameters.value;
  const expands = region.weakQuotes ? /[$`]/.test(part.value) : isOperand && /\$\(|`/.test(part.value);
  return expands ? opaque(part, EXPANDED_TWICE) : part;
}

/** In `"${a:-"$"(b)}"` the inner quotes and their backslashes go first, which leaves `$(b)`. */
export function checkDoubleQuoted(s: Scanner, part: DoubleQuoted, region: Region): WordPart {
  if (region !== s.dialect.parameters.quotedValue) return part;
  const last = part.parts.at(-1);
  const endsWithDollar = last?.type === 'Literal' && last.value.endsWith('$') && !isOneOf('} ', s.peek());
  const hidesSyntax = part.parts.some((inner) =>
    inner.type === 'Literal'
      ? inner.value.includes('$\\')
      : inner.type === 'CommandSubstitution' && inner.raw?.includes('\\"'),
  );
  return endsWithDollar || hidesSyntax ? opaque(part, EXPANDED_TWICE) : part;
}

/** Bash joins the continued lines of a here-document before it parses the commands there, even in a comment. */
export function checkJoinedLines(s: Scanner, start: number, end: number): void {
  if (s.joinsLines && s.source.slice(start, end).includes('\\\n')) {
    s.fail('unsupported', 'Bash joins this line to the next before it parses it', start, end);
  }
}
