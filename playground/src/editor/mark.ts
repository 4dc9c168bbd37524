import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { Span } from 'quahog';

export const setMark = StateEffect.define<Span | undefined>();

const MARK = Decoration.mark({ class: 'marked' });

/** The one range that a panel points at. An edit clears it. */
export const markField = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const effect = effects.find((other) => other.is(setMark));
    if (!effect) return docChanged ? Decoration.none : marks;
    const span: Span | undefined = effect.value;
    return span && span.start < span.end ? Decoration.set(MARK.range(span.start, span.end)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
