import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';
import type { Colors } from '../../io/colors.js';
import { visible } from '../../io/visible.js';
import type { ProjectFile } from '../../project/visit.js';

/** A unified diff that `git apply` and `patch -p1` take in the current folder. */
export function diffOf({ name, text, encoding }: ProjectFile, output: string): string {
  if (output === text) return '';
  const mark = encoding.byteOrderMark && encoding.charset === 'utf-8' ? '\ufeff' : '';
  const patch = structuredPatch(`a/${name}`, `b/${name}`, mark + text, mark + output, '', '', { context: 3 });
  const diff = formatPatch(patch, FILE_HEADERS_ONLY);
  // Only a tab tells `patch` where a name with a blank ends.
  return name.includes(' ') ? diff.replace(/\n(.*)\n/, '\t\n$1\t\n') : diff;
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
