import { encodeAnsiC } from '@quahog/lexer';
import { quote } from '@quahog/quote';
import { pieceIndex, rangeOfPiece, type Located, type Quoting, type Source } from '../invocations/text/source.js';

/** Text to take the place of a range. It is shell text for the source that the range lies in. */
export interface TextEdit extends Located {
  text: string;
}

/** Makes edits that lie in `root` or in scripts inside it, adding the quoting of each string they lie in. */
export function applyEdits(root: Source, edits: readonly TextEdit[]): string {
  const rooted = edits.flatMap(inRoot).sort((a, b) => a.start - b.start || a.end - b.end);
  let output = '';
  let copied = 0;
  for (const { start, end, text } of rooted) {
    output += root.value.slice(copied, Math.max(copied, start)) + text;
    copied = Math.max(copied, end);
  }
  return output + root.value.slice(copied);
}

function inRoot(edit: TextEdit): TextEdit[] {
  const { source, start, end } = edit;
  const text = escapedForBackquotes(edit);
  const { pieces } = source;
  if (pieces.length === 0) return [{ ...edit, text }];

  // An insertion joins the piece before it. A replacement goes into its first piece and empties the others.
  const [first, last] = [pieceIndex(pieces, start === end ? start - 1 : start), pieceIndex(pieces, end - 1)];
  return pieces.slice(first, last + 1).flatMap((piece, index) => {
    return inRoot({ ...rangeOfPiece(piece, start, end), text: index === 0 ? spelled(text, piece.quoting) : '' });
  });
}

/** Each level of backquotes removes a level of escapes. */
function escapedForBackquotes({ source, start, text }: TextEdit): string {
  let escaped = text;
  for (let level = source.backquotes?.[start] ?? 0; level > 0; level--) escaped = escaped.replace(/[\\`]/g, '\\$&');
  return escaped;
}

function spelled(text: string, quoting: Quoting): string {
  switch (quoting) {
    case 'bare':
      return /^[\w./:@+=-]*$/.test(text) ? text : quote(text);
    case 'single':
      return text.replaceAll("'", "'\\''");
    case 'double':
      return text.replace(/[$`"\\]/g, '\\$&');
    case 'here-document':
      return text.replace(/[$`\\]/g, '\\$&');
    case 'ansi-c':
      return encodeAnsiC(text);
    case 'verbatim':
      return text;
  }
}
