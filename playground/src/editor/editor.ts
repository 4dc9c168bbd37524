import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Span } from 'quahog';
import type { Diagnostic, TextEdit } from 'quahog/lint';
import type { Kind } from '../model/kinds.js';
import { LANGUAGES } from './languages.js';
import { markField, setMark } from './mark.js';

const UNDERLINES = { correctness: 'error', suspicious: 'warning', style: 'hint' } as const;

export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();

  /** `onUpdate` hears of each edit and of each move of the cursor. */
  constructor(parent: HTMLElement, onUpdate: (isEdit: boolean) => void) {
    const extensions = [
      lineNumbers(),
      history(),
      highlightSpecialChars(),
      placeholder('ls -l "my files"'),
      // Tab is not bound, so it leaves the editor as it leaves any field.
      keymap.of([...defaultKeymap, ...historyKeymap]),
      syntaxHighlighting(classHighlighter),
      this.language.of([]),
      markField,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-labelledby': 'input-title' }),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged || selectionSet) onUpdate(docChanged);
      }),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    this.apply([{ start: 0, end: this.view.state.doc.length, text }]);
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  set cursor(offset: number) {
    this.view.dispatch({ selection: { anchor: this.clamp(offset) } });
  }

  /** Makes the edits as one step that can be undone. */
  apply(edits: readonly TextEdit[]): void {
    const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  lineAt(offset: number): number {
    return this.view.state.doc.lineAt(this.clamp(offset)).number;
  }

  show(syntax: Kind['syntax'], findings: readonly Diagnostic[]): void {
    const underlined = findings.map(({ start, end, category = 'suspicious', message }) => ({
      from: start,
      to: end,
      severity: UNDERLINES[category],
      message,
    }));
    this.view.dispatch({ effects: this.language.reconfigure(LANGUAGES[syntax]) });
    this.view.dispatch(setDiagnostics(this.view.state, underlined));
  }

  mark(span: Span | undefined): void {
    const clamped = span && { start: this.clamp(span.start), end: this.clamp(span.end) };
    this.view.dispatch({ effects: setMark.of(clamped) });
    if (clamped) this.scrollTo(clamped.start);
  }

  /** Scrolls the editor alone. CodeMirror's own way also scrolls the page, which moves it away under the pointer. */
  private scrollTo(offset: number): void {
    const { top, bottom } = this.view.lineBlockAt(offset);
    const scroller = this.view.scrollDOM;
    const isInSight = top >= scroller.scrollTop && bottom <= scroller.scrollTop + scroller.clientHeight;
    if (!isInSight) scroller.scrollTop = top - scroller.clientHeight / 3;
  }

  private clamp(offset: number): number {
    return Math.min(offset, this.view.state.doc.length);
  }
}
