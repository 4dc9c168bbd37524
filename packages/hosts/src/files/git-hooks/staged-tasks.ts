import { decoded, type DataFile, type Excerpt } from '@quahog/excerpts';
import type { Snippet } from '../../snippets/snippet.js';

/** The tasks of lint-staged: a map from file patterns to commands or lists of them. */
export function readStagedTasks(data: DataFile, config: unknown, hasShell = false): Snippet[] {
  // Up to version 8, the tasks could stand under `linters`, beside other settings.
  const tasks = data
    .entries(data.get(config, 'linters') ?? config)
    .filter(([pattern]) => !/^(?:\$schema$|\/\/)/.test(pattern));
  return tasks
    .flatMap(([, commands]) => (data.claim(commands, 'tasks') ? data.oneOrMany(commands) : []))
    .flatMap((item) => (data.isList(item) && data.claim(item, 'tasks') ? data.items(item) : [item]))
    .flatMap((command) => data.take(command) ?? [])
    .map((excerpt) =>
      hasShell
        ? { excerpt, shell: { runner: 'sh', isGuessed: true } }
        : { excerpt: inPosixSpelling(excerpt), shell: { runner: 'split' } },
    );
}

/** string-argv knows quotes, but no escapes and no comments. This gives the text that has the same words in a shell. */
function inPosixSpelling(line: Excerpt): Excerpt {
  let quote = '';
  return decoded(line, /["'\\]|(?<!\S)#/g, (character) => {
    if (character === '\\') return quote === "'" ? character : '\\\\';
    if (character === '#') return quote ? character : '\\#';
    if (quote === '' || quote === character) quote = quote ? '' : character;
    return character;
  });
}
