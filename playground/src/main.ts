import { ShellError } from 'quahog';
import { Editor } from './editor/editor.js';
import { EXAMPLES, FIRST_EXAMPLE } from './model/examples.js';
import { readFile, type File } from './model/file.js';
import { guessKind, isKindName, KINDS, type Kind } from './model/kinds.js';
import { fromFragment, toFragment, type State } from './model/state.js';
import { showCommandAtCursor, showCommandList } from './panels/command.js';
import { byId } from './panels/dom.js';
import { showFindings } from './panels/findings.js';
import { showRewrite } from './panels/rewrite.js';

/** The page waits for this pause in the typing, in milliseconds. Safari also limits how often an address may change. */
const PAUSE = 150;

const [exampleChoice, kindChoice] = [byId('select', 'example'), byId('select', 'kind')];
const [patternField, replacementField] = [byId('input', 'pattern'), byId('input', 'replacement')];
const notice = byId('p', 'notice');
const automatic = new Option('', 'auto');

/** The text as it was last read. It is absent while the page waits for a pause. */
let file: File | undefined;
let timer: number | undefined;

const editor = new Editor(byId('div', 'editor'), (isEdit) => {
  if (isEdit) updateSoon();
  else if (file) showCommandAtCursor(file, editor);
});

function stateOfPage(): State {
  const kind = isKindName(kindChoice.value) ? kindChoice.value : 'auto';
  return { text: editor.text, kind, pattern: patternField.value, replacement: replacementField.value };
}

function show(): void {
  clearTimeout(timer);
  const state = stateOfPage();
  const guess = guessKind(state.text);
  const kind: Kind = state.kind === 'auto' ? guess : KINDS[state.kind];
  automatic.text = `Automatic (${guess.label})`;
  exampleChoice.selectedIndex = EXAMPLES.findIndex(({ text }) => text === state.text) + 1;

  file = readFile(state.text, kind);
  editor.show(kind.syntax, file.findings instanceof ShellError ? [] : file.findings);
  showFindings(file, editor);
  showRewrite(file, state, editor);
  showCommandList(file, editor);
  showCommandAtCursor(file, editor);
}

function update(): void {
  const fragment = toFragment(stateOfPage());
  history.replaceState(null, '', fragment ?? '#');
  notice.textContent = fragment ? '' : 'This text is too long for a link, so a reload will lose it.';
  show();
}

function updateSoon(): void {
  file = undefined;
  clearTimeout(timer);
  timer = window.setTimeout(update, PAUSE);
}

function enter({ text, kind = 'auto', pattern, replacement }: Omit<State, 'kind'> & Partial<State>): void {
  kindChoice.value = kind;
  patternField.value = pattern;
  replacementField.value = replacement;
  editor.text = text;
  editor.cursor = 0;
}

function openLink(): void {
  const { state = FIRST_EXAMPLE, problem = '' } = fromFragment(location.hash);
  enter(state);
  notice.textContent = problem;
  show();
}

const ownText = Object.assign(new Option('Your own text'), { disabled: true });
exampleChoice.append(ownText, ...EXAMPLES.map(({ label }) => new Option(label)));
kindChoice.append(automatic, ...Object.entries(KINDS).map(([name, { label }]) => new Option(label, name)));

exampleChoice.onchange = () => {
  enter(EXAMPLES[exampleChoice.selectedIndex - 1] ?? FIRST_EXAMPLE);
  update();
};
kindChoice.onchange = update;
patternField.oninput = replacementField.oninput = updateSoon;
window.onhashchange = openLink;
openLink();
