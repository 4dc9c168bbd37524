import type { SimpleCommand, Word } from '@quahog/lexer';
import { argumentOf, isKnown, plainArgument, type Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { wholeText } from '../excerpts/excerpt.js';
import type { Launch } from '../wrappers/launch.js';
import { baseName, MAX_WRAPPERS, wrapperNamed } from '../wrappers/table.js';

/** What a list of arguments starts when it is run with no shell around it. */
export interface Started {
  /** Each wrapper and what it starts, outermost first. A name is without its folder. */
  programs: { index: number; name: string }[];
  /** Each argument that is run whole as a script, with the name of the shell where the words give it. */
  scripts: { index: number; shell?: string | undefined }[];
}

/** Reads a list of arguments through its wrappers. `undefined` and holes stand for text that is not known. */
export function lookThrough(words: readonly (string | undefined)[]): Started {
  const args = words.map((word) => plainArgument(word ?? UNKNOWN));
  const indexes = new Map(args.map(({ excerpt }, index) => [excerpt, index]));
  const started: Started = { programs: [], scripts: [] };
  for (const launch of launchesFrom({ type: 'command', words: args })) {
    if (launch.type !== 'command' && launch.type !== 'script') continue;
    const [first] = launch.words;
    const index = first && indexes.get(first.excerpt);
    if (!first || index === undefined) continue;
    if (launch.type === 'command' && isKnown(first)) started.programs.push({ index, name: baseName(first.value) });
    if (launch.type === 'script' && launch.words.length === 1) started.scripts.push({ index, shell: launch.shell });
  }
  return started;
}

/** Only values are read from a tree, so its text is not needed. */
const NO_TEXT = wholeText('');
const behind = new WeakMap<SimpleCommand, Word[][]>();

/** The words of `command`, then those of each command that it starts through wrappers, outermost first. */
export function commandsBehind(command: SimpleCommand): Word[][] {
  const [name] = command.words;
  if (!name || !wrapperNamed(baseName(argumentOf(NO_TEXT, name).value))) return [command.words];
  const commands = behind.get(command) ?? readCommands(command);
  behind.set(command, commands);
  return commands;
}

function readCommands({ words }: SimpleCommand): Word[][] {
  const launches = launchesFrom({ type: 'command', words: words.map((word) => argumentOf(NO_TEXT, word)) });
  const wordsOf = (args: readonly Argument[]) => args.flatMap(({ word }) => word ?? []);
  return launches.flatMap((launch) =>
    launch.type === 'command' && launch.words[0]?.word ? [wordsOf(launch.words)] : [],
  );
}

/** `launch`, and all that follows from it short of reading a script. */
function launchesFrom(launch: Launch, depth = 0): Launch[] {
  if (launch.type !== 'command' || depth === MAX_WRAPPERS) return [launch];
  const [name, ...args] = launch.words;
  const inner = name && isKnown(name) ? wrapperNamed(baseName(name.value))?.(args, name) : undefined;
  return [launch, ...(inner ?? []).flatMap((each) => launchesFrom(each, depth + 1))];
}
