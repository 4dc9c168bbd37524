import { ShellError } from 'quahog';
import { fixFile, type Diagnostic, type Fix } from 'quahog/lint';
import type { Editor } from '../editor/editor.js';
import type { File } from '../model/file.js';
import { button, byId, counted, element, errorNote, note, shortened, withCode } from './dom.js';

const MOST_SHOWN = 50;

export function showFindings(file: File, editor: Editor): void {
  const { findings } = file;
  const [list, summary, fixAll] = [byId('ul', 'findings'), byId('p', 'findings-summary'), byId('button', 'fix-all')];
  if (findings instanceof ShellError) {
    summary.textContent = 'This text cannot be read.';
    fixAll.hidden = true;
    const place = findings.line === undefined ? '' : `Line ${findings.line}: `;
    list.replaceChildren(element('li', '', errorNote(place + findings.message)));
    return;
  }

  summary.textContent = summaryOf(findings);
  fixAll.hidden = !findings.some(({ fix }) => fix?.safe);
  fixAll.onclick = () => change(file, editor, () => (editor.text = fixFile(file.text, file.path, file.options).output));
  list.replaceChildren(...findings.slice(0, MOST_SHOWN).map((finding) => rowOf(finding, file, editor)));
}

function summaryOf(findings: readonly Diagnostic[]): string {
  if (findings.length === 0) return 'None.';
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const totals = `${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}.`;
  return findings.length > MOST_SHOWN ? `${totals} The first ${MOST_SHOWN} are shown.` : totals;
}

function rowOf(finding: Diagnostic, file: File, editor: Editor): HTMLElement {
  const { severity, message, rule, start, fix } = finding;
  const facts = note(`Line ${editor.lineAt(start)} · ${rule}`);
  const row = element('li', '', element('div', '', element('b', severity, severity), ' ', ...withCode(message), facts));
  if (fix) {
    facts.append(' · becomes ', element('code', '', shortened(previewOf(fix, file.text))));
    const apply = button(fix.safe ? 'Fix' : 'Fix (unsafe)', () => change(file, editor, () => editor.apply(fix.edits)));
    apply.ariaLabel = `${apply.textContent}: ${message}`;
    if (!fix.safe) apply.title = 'This fix may change what the command does.';
    row.append(apply);
  }
  for (const event of ['pointerenter', 'focusin']) row.addEventListener(event, () => editor.mark(finding));
  for (const event of ['pointerleave', 'focusout']) row.addEventListener(event, () => editor.mark(undefined));
  return row;
}

/** The text from the first edit to the last, once they are made. */
function previewOf({ edits }: Fix, text: string): string {
  const kept = (index: number, start: number) => text.slice(edits[index - 1]?.end ?? start, start);
  return edits.map((edit, index) => kept(index, edit.start) + edit.text).join('') || '(nothing)';
}

/** A fix holds only for the text that it was made for. Its button then goes, so the focus needs another place. */
function change(file: File, editor: Editor, edit: () => void): void {
  if (editor.text !== file.text) return;
  byId('h2', 'findings-title').focus({ preventScroll: true });
  edit();
}
