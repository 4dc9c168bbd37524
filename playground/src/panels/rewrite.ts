import { diffLines } from 'diff';
import { ShellError } from 'quahog';
import { editFile, rewrite, search } from 'quahog/codemod';
import type { Editor } from '../editor/editor.js';
import { attempt } from '../model/attempt.js';
import type { File } from '../model/file.js';
import type { State } from '../model/state.js';
import { block, button, byId, counted, element, errorNote, note } from './dom.js';

/** The time for a diff grows with the square of the lines that differ. */
const MOST_CHANGED_LINES = 500;

export function showRewrite(file: File, state: State, editor: Editor): void {
  const content = attempt(() => contentOf(file, state, editor));
  byId('div', 'rewrite').replaceChildren(...(content instanceof ShellError ? [errorNote(content.message)] : content));
}

function contentOf(file: File, { pattern, replacement }: State, editor: Editor): HTMLElement[] {
  if (pattern.trim() === '') return [note('Try the pattern “npm install {{packages...}}”.')];
  // This throws for a bad pattern, whatever the text holds.
  search('', pattern);
  const results = file.commands.map(({ source }) => attempt(() => search(source, pattern)));
  const count = results.flatMap((matches) => (matches instanceof ShellError ? [] : matches)).length;
  const unread = file.commands.filter((_, index) => results[index] instanceof ShellError);
  const skippedNote = unread.length > 0 ? ` Skipped ${counted(unread.length, 'command')} with a syntax error.` : '';
  const summary = note(`${counted(count, 'match', 'matches')}.${skippedNote}`);
  if (count === 0 || replacement.trim() === '') return [summary];

  const unreadStarts = new Set(unread.map(({ start }) => start));
  const { output, skipped } = editFile(
    file.text,
    file.path,
    (source, { start }) => (unreadStarts.has(start) ? source : rewrite(source, pattern, replacement)),
    file.options,
  );
  const reasons = skipped
    .slice(0, MOST_CHANGED_LINES)
    .map(({ line, reason }) => errorNote(`Line ${line} is skipped: ${reason}`));
  if (output === file.text) return [summary, ...reasons];

  const apply = button('Apply the rewrite', () => {
    if (editor.text !== file.text) return;
    byId('h2', 'rewrite-title').focus({ preventScroll: true });
    editor.text = output;
  });
  return [diffOf(file.text, output), ...reasons, element('div', 'heading', summary, apply)];
}

function diffOf(before: string, after: string): HTMLElement {
  const changes = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return note('Too many lines change to show them.');
  const lines = changes
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => (added ? element('ins', '', `+ ${line}`) : element('del', '', `- ${line}`))),
    );
  return block(...lines);
}
