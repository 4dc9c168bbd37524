import { applyEdits, byPosition } from '@quahog/excerpts';
import { errorAt } from '@quahog/lexer';
import { rangeInRoot, writeShellText, type Located, type Source } from '@quahog/semantic';

/** Text to take the place of a range. It is shell text for the source that the range lies in. */
export interface SourceEdit extends Located {
  text: string;
}

/** Makes edits that lie in `root` or in scripts inside it. */
export function applyInRoot(root: Source, edits: readonly SourceEdit[]): string {
  const written = edits.flatMap((edit) => {
    const inRoot = writeShellText(edit.source, [edit]);
    if (inRoot) return inRoot;
    const { start, end } = rangeInRoot(edit);
    throw errorAt('unquotable', 'the new text cannot be written here', root.text, start, end);
  });
  return applyEdits(root.text, written.sort(byPosition));
}
