import { errorAt, expectString, ShellError, type Span } from '@quahog/lexer';
import { isEntryName, readEntries, type Entry } from './entries.js';
import { spell } from './spelling.js';

type Changes = Readonly<Record<string, string | undefined>>;

interface Edit extends Span {
  text: string;
}

const LINE_END = /\r\n?|\n/;

/** An env text with new values, and without the names whose value is `undefined`. Every other character stays. */
export function editEnv(text: string, changes: Changes): string {
  expectString(text, 'the text of an env file');
  const values = checkedChanges(changes);
  const entries = readEntries(text);
  // The last value of a name is the one that counts.
  const targets = new Map<string, Entry>();
  for (const entry of entries) if (entry.hasValue || !targets.get(entry.name)?.hasValue) targets.set(entry.name, entry);

  let edited = '';
  let copied = 0;
  for (const entry of entries.filter(({ name }) => values.has(name))) {
    const value = values.get(entry.name);
    if (value !== undefined && targets.get(entry.name) !== entry) continue;
    const edit = value === undefined ? removal(text, entry) : replacement(text, entry, value);
    edited += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  edited += text.slice(copied);

  const lineEnd = LINE_END.exec(text)?.[0] ?? '\n';
  const added = [...values].flatMap(([name, value]) =>
    value === undefined || targets.has(name) ? [] : `${name}=${spell(value, '', true)}${lineEnd}`,
  );
  if (added.length > 0 && /[^\r\n\ufeff]$/.test(edited)) edited += lineEnd;
  edited += added.join('');

  checkOthers(text, entries, edited, values);
  return edited;
}

function checkedChanges(changes: Changes): Map<string, string | undefined> {
  if (typeof changes !== 'object' || changes === null || Symbol.iterator in changes) {
    throw new TypeError('changes must be a plain object');
  }
  const values = new Map(Object.entries(changes));
  for (const [name, value] of values) {
    if (!isEntryName(name)) throw new ShellError('unquotable', `${JSON.stringify(name)} is no name for an env file`);
    if (value !== undefined) expectString(value, `the value of ${name}`);
  }
  return values;
}

/** Takes the whole line, with its indentation and its comment. */
function removal(text: string, { statement }: Entry): Edit {
  let { start } = statement;
  while (/[^\S\r\n\ufeff]/.test(text.charAt(start - 1))) start--;
  return { start, end: statement.end + (text.startsWith('\r\n', statement.end) ? 2 : 1), text: '' };
}

function replacement(text: string, entry: Entry, value: string): Edit {
  const { quote, hasValue, statement } = entry;
  const [start, end] = [entry.start - quote.length, entry.end + quote.length];
  const comment = text.slice(end, statement.end);
  // Compose ends a bare value only at a space and a `#`, and takes that for the value if nothing comes before it.
  const mayBeBare = comment.trim() === '' || (value !== '' && /^\s* #/.test(comment));
  const sign = !hasValue ? '=' : text[start - 1] === ':' ? ' ' : '';
  return { start, end, text: sign + spell(value, quote, mayBeBare) };
}

/** The quote of `A="C:\dir\"` is still open to every reader, and a change further down can close it. */
function checkOthers(text: string, entries: Entry[], edited: string, values: Map<string, unknown>): void {
  const others = (list: Entry[]) => list.filter(({ name }) => !values.has(name));
  const lengthOf = (span?: Span) => span && span.end - span.start;
  const after = others(readEntries(edited));
  const changed = others(entries).find((entry, index) => lengthOf(entry) !== lengthOf(after[index]));
  if (!changed) return;
  const message = `after this edit the value of ${changed.name} would run on; put it in single quotes`;
  throw errorAt('bad-env-file', message, text, changed.start, changed.end);
}
