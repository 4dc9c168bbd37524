import { commands, parse, staticValue } from '@quahog/ast';
import {
  combine,
  concatenate,
  differences,
  ExcerptBuilder,
  hunksOf,
  standIn,
  type Excerpt,
  type Hunk,
  type TextEdit,
} from '@quahog/excerpts';
import { join } from '@quahog/quote';
import { MARKS } from './holes.js';

/** A list of arguments as a command line. It can only be pointed at; `writeList` changes it. */
export function lineOfList(items: readonly Excerpt[]): Excerpt | undefined {
  const [first, ...others] = items.flatMap((item, index) => {
    const word = wordOf(item, index === 0);
    return index === 0 ? [word] : [standIn(' ', item.locate({ start: 0, end: 0 })), word];
  });
  return first && concatenate(first, others);
}

function wordOf(item: Excerpt, isName: boolean): Excerpt {
  const { text } = item;
  const plain = text.replace(MARKS, 'a');
  // A shell would take some names for an assignment or a reserved word.
  if (/^[\w@%+=:,./-]+$/.test(plain) && (!isName || join([plain]) === plain)) return item;

  const builder = new ExcerptBuilder(item).decode("'", { start: 0, end: 0 });
  let at = 0;
  for (const { index } of text.matchAll(/'/g)) {
    builder.copy(at, index).decode("'\\''", { start: index, end: index + 1 });
    at = index + 1;
  }
  return builder.copy(at, text.length).decode("'", { start: text.length, end: text.length }).build();
}

/** The arguments of a command line that needs no shell. */
export function listOfLine(source: string): string[] {
  const [command] = commands(parse(source, { maxLength: Infinity, tolerant: true }));
  return command?.words.map((word) => staticValue(word) ?? '') ?? [];
}

/** The edits to the file after which a list has these values. Its other items keep their bytes. */
export function writeList(items: readonly Excerpt[], values: readonly string[]): TextEdit[] | undefined {
  const texts = items.map(({ text }) => text);
  return combine(hunksOf(texts, values).flatMap((hunk) => writeHunk(items, hunk)));
}

/** As many items as possible are changed in place. The rest are added after them, or removed. */
function writeHunk(items: readonly Excerpt[], { start, end, added }: Hunk): (TextEdit[] | undefined)[] {
  const old = items.slice(start, end);
  const writes = old.map((item, index) => {
    const value = added[index];
    if (value !== undefined) return item.write(differences(item.text, value));
    return item.item?.remove(end < items.length ? 'after' : 'before');
  });
  const extra = added.slice(old.length);
  if (extra.length === 0) return writes;
  const after = items[end - 1]?.item?.add('after', extra);
  return [...writes, after ?? items[end]?.item?.add('before', extra)];
}
