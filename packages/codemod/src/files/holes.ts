import { byPosition, escaping, ExcerptBuilder, spanOfMatch, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';

const [FIRST_TAG, LAST_TAG] = [0xe001, 0xf8ff];

/** `HOLE`, which every codemod takes for unknown text, and a tag that tells one filled-in value from another. */
export const MARKS = /\ue000[\ue001-\uf8ff]/g;

/** How a filled-in value is written. Some hosts leave it in a snippet's text, and with others only the file has it. */
interface Spelling {
  text: string;
  isInSnippet: boolean;
}

/** Stands a mark for each value that the host fills in to one command, so that an edit can move, repeat or drop it. */
export class Holes {
  private readonly marks = new Map<string, string>();
  private readonly spellings = new Map<string, Spelling>();

  constructor(private readonly fileText: string) {}

  /** `excerpt` with marks for the `listed` holes, and for any that its host has masked already. */
  mark(excerpt: Excerpt, listed: readonly Span[] = []): Excerpt {
    const masked = Array.from(excerpt.text.matchAll(new RegExp(HOLE, 'g')), (match) => spanOfMatch(match));
    const builder = new ExcerptBuilder(excerpt);
    let at = 0;
    for (const hole of [...listed, ...masked].sort(byPosition)) {
      if (hole.start < at) continue;
      builder.copy(at, hole.start).decode(this.markFor(excerpt, hole), hole);
      at = hole.end;
    }
    if (at === 0) return excerpt;
    const unmark = escaping((text) => this.replaceMarks(text, ({ isInSnippet }) => isInSnippet));
    return builder.copy(at, excerpt.text.length).build(unmark);
  }

  private markFor(excerpt: Excerpt, hole: Span): string {
    const own = excerpt.text.slice(hole.start, hole.end);
    const isInSnippet = !own.includes(HOLE);
    const { start, end } = excerpt.locate(hole);
    const text = isInSnippet ? own : this.fileText.slice(start, end);
    const mark = this.marks.get(text) ?? HOLE + String.fromCharCode(Math.min(FIRST_TAG + this.marks.size, LAST_TAG));
    this.marks.set(text, mark);
    this.spellings.set(mark, { text, isInSnippet });
    return mark;
  }

  /** Writes out the marks that are left in edits to the file. They have passed through its escapes untouched. */
  unmark(edits: readonly TextEdit[] | undefined): TextEdit[] | undefined {
    return edits?.map((edit) => ({ ...edit, text: this.replaceMarks(edit.text, () => true) }));
  }

  /**
   * `source` with each mark spelled out, for comparing two readings, which may have given out different tags. Quotes,
   * escapes and blanks are left out of a spelling, since they change with the style of a YAML scalar.
   */
  reveal(source: string): string {
    const spellingOf = (mark: string) => this.spellings.get(mark)?.text.replace(/["'\\\s]/g, '') ?? mark;
    return source.replace(MARKS, (mark) => HOLE + spellingOf(mark) + HOLE);
  }

  private replaceMarks(text: string, test: (spelling: Spelling) => boolean): string {
    return text.replace(MARKS, (mark) => {
      const spelling = this.spellings.get(mark);
      return spelling && test(spelling) ? spelling.text : mark;
    });
  }
}
