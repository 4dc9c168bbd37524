import { differences, mover, SpanSet, type Change, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { Diagnostic } from '../diagnostic.js';

/** Where each rule has been fixed, and what its fixes wrote. A fix that still matches its rule is not applied again. */
export class FixedPlaces {
  private readonly spans = new Map<string, Span[]>();
  private sets = new Map<string, SpanSet>();

  constructor(private text: string) {}

  has({ rule, start }: Diagnostic): boolean {
    return this.sets.get(rule)?.has(start) ?? false;
  }

  /** Goes on to the `text` that these fixes have made. They are in order. */
  advance(fixes: readonly (Change & { diagnostic: Diagnostic })[], text: string): void {
    const narrowed = fixes.map(({ edits }) => edits.flatMap((edit) => this.narrowed(edit)));
    const moved = mover(narrowed.flat());
    const movedSpan = ({ start, end }: Span) => ({ start: moved(start), end: moved(end) });
    for (const [rule, spans] of this.spans) this.spans.set(rule, spans.map(movedSpan));
    fixes.forEach(({ diagnostic: { rule, start } }, index) => {
      const spans = this.spans.get(rule) ?? [];
      this.spans.set(rule, spans);
      spans.push({ start: moved(start), end: Math.max(moved(start + 1), moved(start) + 1) });
      for (const edit of narrowed[index] ?? [])
        spans.push({ start: moved(edit.start), end: moved(edit.start) + edit.text.length });
    });
    this.sets = new Map(Array.from(this.spans, ([rule, spans]) => [rule, new SpanSet(spans)]));
    this.text = text;
  }

  /** A fix in a YAML scalar may write all of it again, in another style. */
  private narrowed({ start, end, text }: TextEdit): TextEdit[] {
    if (start === end || text === '') return [{ start, end, text }];
    const inner = differences(this.text.slice(start, end), text);
    return inner.map((edit) => ({ start: start + edit.start, end: start + edit.end, text: edit.text }));
  }
}
