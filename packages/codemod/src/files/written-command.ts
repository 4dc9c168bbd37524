import { applyEdits, editedAsLineFeeds, slice, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { Runner, Snippet } from '@quahog/hosts';
import { Holes } from './holes.js';
import { lineOfList, listOfLine, writeList } from './lists.js';
import type { FileCommand } from './types.js';

/** A command together with its way back into the file. */
export interface WrittenCommand {
  command: FileCommand;
  /** The first of the snippets that make it up. */
  snippet: Snippet;
  isList: boolean;
  /** Set where the source is in no file, so that it may become empty and its errors are the caller's. */
  isAlone?: boolean;
  /** The edits to the file that have the effect of these edits to the source, if there are any. */
  write(edits: readonly TextEdit[]): TextEdit[] | undefined;
  /** What must be equal for two sources to say the same: their text or, for a list, their arguments. */
  meaningOf(source: string): string;
}

/** A lone argument is no command, and the text of an unknown shell cannot be parsed. */
const SHELLS: Partial<Record<Runner, FileCommand['shell']>> = { sh: 'sh', ash: 'sh', bash: 'bash', split: 'split' };

/** The commands that the snippets of a file make up. The parts of one list or command line make one. */
export function commandsOf(snippets: readonly Snippet[], fileText: string): WrittenCommand[] {
  const holesIn = new Map(snippets.map(({ excerpt, holes }) => [excerpt, holes]));
  const seen = new Set<unknown>();
  return snippets.flatMap((snippet) => {
    const { excerpt, origin: { partOf } = {} } = snippet;
    if (partOf && seen.has(partOf)) return [];
    seen.add(partOf);
    const holes = new Holes(fileText);
    const marked = (part: Excerpt) => holes.mark(part, holesIn.get(part));
    if (partOf && 'text' in partOf) return ofText(snippet, holes, marked(partOf), 'split');
    if (partOf) return ofList(snippet, holes, partOf.map(marked)) ?? [];
    const shell = SHELLS[snippet.shell.runner];
    return shell ? ofText(snippet, holes, editedAsLineFeeds(withoutAddedLineEnd(marked(excerpt))), shell) : [];
  });
}

function ofText(snippet: Snippet, holes: Holes, excerpt: Excerpt, shell: FileCommand['shell']): WrittenCommand {
  return {
    command: describe(snippet, excerpt, shell),
    snippet,
    isList: false,
    write: (edits) => holes.unmark(excerpt.write(edits)),
    meaningOf: (source) => holes.reveal(source.replaceAll('\r\n', '\n')),
  };
}

function ofList(snippet: Snippet, holes: Holes, items: readonly Excerpt[]): WrittenCommand | undefined {
  const line = lineOfList(items);
  if (!line) return undefined;
  return {
    command: describe(snippet, line, 'split'),
    snippet,
    isList: true,
    write: (edits) => holes.unmark(writeList(items, listOfLine(applyEdits(line.text, edits)))),
    meaningOf: (source) => holes.reveal(JSON.stringify(listOfLine(source))),
  };
}

function describe(snippet: Snippet, { text, locate }: Excerpt, shell: FileCommand['shell']): FileCommand {
  const [host, mayBeForeign] = [snippet.origin?.host ?? 'shell-script', snippet.shell.mayBeForeign ?? false];
  return { source: text, shell, host, mayBeForeign, ...locate({ start: 0, end: text.length }), locate };
}

/** A host that joins items into a script ends the last one with a line break too. Nothing can be written after it. */
function withoutAddedLineEnd(excerpt: Excerpt): Excerpt {
  const end = excerpt.text.length;
  const place = excerpt.locate({ start: Math.max(end - 1, 0), end });
  return excerpt.text.endsWith('\n') && place.start === place.end ? slice(excerpt, 0, end - 1) : excerpt;
}
