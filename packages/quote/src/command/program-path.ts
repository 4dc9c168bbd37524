// How CreateProcess finds the end of `C:\Program Files\app.exe -x`: it tries each blank in turn.

/** CreateProcess takes no longer path from a command line. */
const MAX_PATH = 260;

/**
 * Joins the first of `words` into the shortest path that exists. `line` is the text that they were split from.
 * A path with no extension is tried with `.exe`, so the folder `C:\Program Files` is not taken for a program.
 */
export function joinProgramPath(line: string, words: string[], exists: (path: string) => boolean): string[] {
  // The blanks before each of the words that come before any quote.
  const gaps = line.matchAll(/([ \t]*)[^ \t"]+(?=[ \t]|$)/gy);
  let path = '';
  let count = 0;
  for (const [, gap] of gaps) {
    path += (count === 0 ? '' : (gap as string)) + words[count++];
    if (path.length > MAX_PATH) break;
    const file = /\.[^\\/ ]*$/.test(path) ? path : `${path}.exe`;
    if (exists(file)) return [file, ...words.slice(count)];
  }
  return words;
}
