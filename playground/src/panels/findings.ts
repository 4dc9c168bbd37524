import { ShellError } from 'quahog';
import { fixFile, type Category, type Diagnostic, type Fix } from 'quahog/lint';
import type { Editor } from '../editor/editor.js';
import type { File } from '../model/file.js';
import { button, byId, element, errorNote, note, shortened, withCode } from './dom.js';

const MOST_SHOWN = 50;

/** The gravest first. */
const MEANINGS: Record<Category, string> = {
  correctness: 'The command does not do what its author meant.',
  suspicious: 'The command goes wrong given some value or failure.',
  style: 'This is a habit, and no bug.',
};
const CATEGORIES = Object.keys(MEANINGS);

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
  const rankOf = ({ category = 'suspicious' }: Diagnostic) => CATEGORIES.indexOf(category);
  const ranked = findings.toSorted((a, b) => rankOf(a) - rankOf(b));
  list.replaceChildren(...ranked.slice(0, MOST_SHOWN).map((finding) => rowOf(finding, file, editor)));
}

function summaryOf(findings: readonly Diagnostic[]): string {
  if (findings.length === 0) return 'None.';
  const counts = CATEGORIES.map((name) => [findings.filter(({ category }) => category === name).length, name]);
  const totals = `${counts.flatMap(([count, name]) => (count ? `${count} ${name}` : [])).join(', ')}.`;
  return findings.length > MOST_SHOWN ? `${totals} The first ${MOST_SHOWN} are shown.` : totals;
}

function rowOf(finding: Diagnostic, file: File, editor: Editor): HTMLElement {
  const { category = 'suspicious', message, rule, start, fix } = finding;
  const facts = note(`Line ${editor.lineAt(start)} · ${rule}`);
  const label = Object.assign(element('b', category, category), { title: MEANINGS[category] });
  const row = element('li', '', element('div', '', label, ' ', ...withCode(message), facts));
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
