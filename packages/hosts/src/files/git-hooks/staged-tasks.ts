import type { DataFile } from '@quahog/excerpts';
import type { Snippet } from '../../snippets/snippet.js';
import { lineSnippets } from '../docker/command-line.js';
import { runningOn, UNKNOWN_SYSTEM } from '../docker/images.js';
import { inPosixSpelling } from './string-argv.js';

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
    .flatMap((excerpt): Snippet | Snippet[] =>
      hasShell
        ? { excerpt, shell: { runner: 'sh', isGuessed: true } }
        : lineSnippets(inPosixSpelling(excerpt)).map((snippet) => runningOn(UNKNOWN_SYSTEM, snippet)),
    );
}
