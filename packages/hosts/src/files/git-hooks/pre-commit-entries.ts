import { replace, respelled, type DataFile, type Excerpt, type TextEdit } from '@quahog/excerpts';
import type { Snippet } from '../../snippets/snippet.js';
import { argumentSnippets, launcherAfter } from '../docker/arguments.js';
import { argumentsIn, lineSnippets } from '../docker/command-line.js';
import { runningOn, UNKNOWN_SYSTEM } from '../docker/images.js';
import { ANY, matchesOf } from '../keyed/paths.js';

/** In these languages an `entry` is a pattern, a message or an image. */
const NO_COMMAND = /^(?:pygrep|fail|docker_image)$/;

/** The `entry` of each hook in a pre-commit config or manifest, and a script in its `args`. */
export function readEntries(data: DataFile): Snippet[] {
  const hooks = [...matchesOf(data, ['repos', ANY, 'hooks', ANY]), ...matchesOf(data, [ANY])];
  return hooks.flatMap(({ node: hook }) => {
    // A hook of another repository has its language there.
    const language = data.text(data.get(hook, 'language')) ?? 'fail';
    const entry = NO_COMMAND.test(language) ? undefined : data.take(data.get(hook, 'entry'));
    if (!entry) return [];
    const line = inPosixSpelling(entry);
    return [...lineSnippets(line), ...scriptInArguments(data, data.get(hook, 'args'), argumentsIn(line.text))].map(
      (snippet) => runningOn(UNKNOWN_SYSTEM, snippet),
    );
  });
}

function scriptInArguments(data: DataFile, list: unknown, entry: readonly string[]): Snippet[] {
  const items = data.claim(list) ? data.items(list) : [];
  const args = items.flatMap((item) => data.take(item) ?? []);
  const { script } = launcherAfter(
    entry,
    args.map(({ text }) => text),
  );
  return script && args.length === items.length ? argumentSnippets(args, entry) : [];
}

const TOKEN = /'[^']*'|"(?:[^"\\]|\\[^])*"|\\[^]|(?<!\S)#|\n/g;

/**
 * pre-commit splits an entry with Python's `shlex`. It has no comments and no continued lines, and in double quotes a
 * backslash escapes only a quote or a backslash. This gives the spelling that has the same words by the POSIX rules.
 */
function inPosixSpelling(entry: Excerpt): Excerpt {
  const lastWordEnd = entry.text.trimEnd().length;
  const spellings: TextEdit[] = [];
  const respell = (start: number, length: number, text: string) =>
    spellings.push(replace({ start, end: start + length }, text));
  for (const { 0: token, index } of entry.text.matchAll(TOKEN)) {
    if (token === '#') respell(index, 1, '\\#');
    if (token === '\n' && index < lastWordEnd) respell(index, 1, ' ');
    if (token === '\\\n') respell(index, 2, "'\n'");
    for (const escape of token.startsWith('"') ? token.matchAll(/\\[^]/g) : [])
      if (/[$`\n]/.test(escape[0])) respell(index + escape.index, 1, '\\'.repeat(escape[0] === '\\\n' ? 2 : 3));
  }
  return respelled(entry, spellings);
}
