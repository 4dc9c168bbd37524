import {
  applyEdits,
  byPosition,
  pieceIndex,
  rangeOfPiece,
  type Located,
  type Quoting,
  type Source,
} from '@quahog/hosts';
import { encodeAnsiC } from '@quahog/lexer';
import { quote } from '@quahog/quote';

/** Text to take the place of a range. It is shell text for the source that the range lies in. */
export interface SourceEdit extends Located {
  text: string;
}

/** Makes edits that lie in `root` or in scripts inside it, adding the quoting of each string they lie in. */
export function applyInRoot(root: Source, edits: readonly SourceEdit[]): string {
  return applyEdits(root.value, edits.flatMap(inRoot).sort(byPosition));
}

function inRoot(edit: SourceEdit): SourceEdit[] {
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
function escapedForBackquotes({ source, start, text }: SourceEdit): string {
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
