import { SpanSet, type DataFile } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { Snippet } from '../snippets/snippet.js';
import { argumentSnippets } from './docker/arguments.js';
import { lineSnippets } from './docker/command-line.js';
import { runningOn, UNKNOWN_SYSTEM } from './docker/images.js';
import { ANY, matchesOf, type Step } from './keyed/paths.js';

const RUNNERS = ['sh', 'bash', 'split'] as const;
type KeyRunner = (typeof RUNNERS)[number];

/** Paths such as `tasks.*.cmd`, each with what runs the strings there. `split` cuts a string into arguments. */
export type CommandKeys = Readonly<Record<string, KeyRunner>>;

export function expectKeys(keys: unknown): asserts keys is CommandKeys {
  if (typeof keys !== 'object' || keys === null || Array.isArray(keys)) {
    throw new TypeError('keys must be an object of paths, such as "tasks.*.cmd", and shells');
  }
  for (const [path, runner] of Object.entries(keys)) {
    if (RUNNERS.includes(runner)) continue;
    throw new TypeError(`the key ${JSON.stringify(path)} must be sh, bash or split, not ${JSON.stringify(runner)}`);
  }
}

/** Adds the commands at `keys` to those that the file's own kind is `known` to hold. None is listed twice. */
export function withKeys(known: readonly Snippet[], data: DataFile, keys: CommandKeys): Snippet[] {
  const placeOf = ({ excerpt }: Snippet): Span => excerpt.locate({ start: 0, end: excerpt.text.length });
  const taken = new SpanSet(known.map(placeOf));
  const found = Object.entries(keys).flatMap(([path, runner]) =>
    matchesOf(data, stepsOf(path)).flatMap(({ node }) => commandsAt(data, node, runner)),
  );
  return [...known, ...found.filter((snippet) => !taken.overlaps(placeOf(snippet)))];
}

/** A `*` is any key or index, and `\.` is a dot within a key. */
function stepsOf(path: string): Step[] {
  return path.split(/(?<!\\)\./).map((step) => (step === '*' ? ANY : step.replaceAll('\\.', '.')));
}

/** A list holds one command for a shell in each item. With no shell, it holds the arguments of one command. */
function commandsAt(data: DataFile, node: unknown, runner: KeyRunner): Snippet[] {
  if (!data.claim(node, 'keys')) return [];
  const items = data.oneOrMany(node);
  const excerpts = items.flatMap((item) => data.take(item) ?? []);
  if (runner !== 'split') return excerpts.map((excerpt) => ({ excerpt, shell: { runner } }));
  if (excerpts.length < items.length) return [];
  const snippets = data.isList(node) ? argumentSnippets(excerpts) : excerpts.flatMap((line) => lineSnippets(line));
  return snippets.map((snippet) => runningOn(UNKNOWN_SYSTEM, snippet));
}
