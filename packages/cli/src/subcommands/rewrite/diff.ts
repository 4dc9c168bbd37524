import { hunksOf } from '@quahog/excerpts';
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch, type StructuredPatchHunk } from 'diff';
import type { Colors } from '../../io/colors.js';
import { visible } from '../../io/visible.js';
import type { ProjectFile } from '../../project/visit.js';

/** The search for the shortest diff takes the square of the number of changed lines. */
const SEARCH = { context: 3, maxEditLength: 2000 };

/** A unified diff that `git apply` and `patch -p1` take in the current folder. */
export function diffOf({ name, text, encoding }: ProjectFile, output: string): string {
  if (output === text) return '';
  const mark = encoding.byteOrderMark && encoding.charset === 'utf-8' ? '\ufeff' : '';
  const [before, after] = [mark + text, mark + output];
  const patch = structuredPatch(`a/${name}`, `b/${name}`, before, after, '', '', SEARCH) ?? {
    ...structuredPatch(`a/${name}`, `b/${name}`, '', '', '', ''),
    hunks: [wholeFileHunk(before, after)],
  };
  const diff = formatPatch(patch, FILE_HEADERS_ONLY);
  // Only a tab tells `patch` where a name with a blank ends.
  return name.includes(' ') ? diff.replace(/\n(.*)\n/, '\t\n$1\t\n') : diff;
}

function wholeFileHunk(before: string, after: string): StructuredPatchHunk {
  const [olds = [], news = []] = [before, after].map((text) => text.split(/(?<=\n)/).filter(Boolean));
  const signed = (sign: string, lines: string[]) =>
    lines.flatMap((line) =>
      line.endsWith('\n') ? sign + line.slice(0, -1) : [sign + line, '\\ No newline at end of file'],
    );
  const hunks = [...hunksOf(olds, news), { start: olds.length, end: olds.length, added: [] }];
  const lines = hunks.flatMap(({ start, end, added }, index) => [
    ...signed(' ', olds.slice(hunks[index - 1]?.end, start)),
    ...signed('-', olds.slice(start, end)),
    ...signed('+', added),
  ]);
  return { oldStart: 1, oldLines: olds.length, newStart: 1, newLines: news.length, lines };
}

/** A terminal gets colours, and no control character of the file but tabs. */
export function forTerminal(diff: string, colors: Colors): string {
  const lines = diff.split(/\r?\n/).map((line, index) => {
    const shown = line.split('\t').map(visible).join('\t');
    if (index < 2 && line !== '') return colors.bold(shown);
    if (line.startsWith('@')) return colors.cyan(shown);
    if (line.startsWith('+')) return colors.green(shown);
    return line.startsWith('-') ? colors.red(shown) : shown;
  });
  return lines.join('\n');
}
