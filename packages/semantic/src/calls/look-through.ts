import { wholeText } from '@quahog/excerpts';
import { fixedText, type SimpleCommand, type Word } from '@quahog/lexer';
import { argumentOf, isKnown, plainArgument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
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
const launchesOf = new WeakMap<SimpleCommand, Launch[]>();

/** The words of `command`, then those of each command that it starts through wrappers, outermost first. */
export function commandsBehind(command: SimpleCommand): Word[][] {
  if (!isWrapper(command)) return [command.words];
  return launchesIn(command).flatMap((launch) =>
    launch.type === 'command' && launch.words[0]?.word ? [launch.words.flatMap(({ word }) => word ?? [])] : [],
  );
}

/** Whether `command` may give a string or a here-document to another shell. It is cheap for most commands. */
export function mayRunScript(command: SimpleCommand): boolean {
  const hasText = command.redirects.some(({ operator }) => operator.startsWith('<<'));
  return (
    isWrapper(command) &&
    launchesIn(command).some((launch) =>
      launch.type === 'script' ? !launch.inCaller : launch.type === 'input' && hasText,
    )
  );
}

function isWrapper({ words: [name] }: SimpleCommand): boolean {
  const value = name && fixedText(name.parts);
  return value !== undefined && wrapperNamed(baseName(value)) !== undefined;
}

function launchesIn(command: SimpleCommand): Launch[] {
  const read = () => launchesFrom({ type: 'command', words: command.words.map((word) => argumentOf(NO_TEXT, word)) });
  const launches = launchesOf.get(command) ?? read();
  launchesOf.set(command, launches);
  return launches;
}

/** `launch`, and all that follows from it short of reading a script. */
function launchesFrom(launch: Launch, depth = 0): Launch[] {
  if (launch.type !== 'command' || depth === MAX_WRAPPERS) return [launch];
  const [name, ...args] = launch.words;
  const inner = name && isKnown(name) ? wrapperNamed(baseName(name.value))?.(args, name) : undefined;
  return [launch, ...(inner ?? []).flatMap((each) => launchesFrom(each, depth + 1))];
}
