import { addTo } from '@quahog/excerpts';
import type { FunctionDefinition, SimpleCommand, Word } from '@quahog/lexer';
import { optionChangesIn } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { innermostWordsOf, programNamedBy, setOf } from './commands.js';
import { perTree } from './per-tree.js';

/** A command whose name is known. `command` and `builtin` count both as names and as prefixes. */
export interface NamedCommand {
  node: SimpleCommand;
  name: string;
  nameWord: Word;
  args: readonly Word[];
}

/** The functions that the script defines, by name. */
export const functionsOf = perTree(
  (tree): ReadonlyMap<string | undefined, FunctionDefinition> =>
    new Map(tree.all('FunctionDefinition').map((definition) => [knownText(definition.name) ?? '', definition])),
);

/** Builtins that run the command named by their first argument in the same shell. */
const PREFIXES = setOf('command builtin');

const commandsByName = perTree((tree) => {
  const commands = new Map<string | undefined, NamedCommand[]>();
  for (const node of tree.all('SimpleCommand')) {
    for (const [index, nameWord] of node.words.entries()) {
      const name = knownText(nameWord);
      if (name !== undefined) addTo(commands, name, { node, name, nameWord, args: node.words.slice(index + 1) });
      if (index > 0 || !PREFIXES.has(name)) break;
    }
  }
  return commands;
});

/** The commands with exactly this name, outer ones first, whether or not it is a function's. */
export function callsOf(tree: Tree, name: string | undefined): readonly NamedCommand[] {
  return commandsByName(tree).get(name) ?? [];
}

/** The calls of these builtins or programs. A name that the script gives to a function is left out. */
export function commandsNamed(tree: Tree, names: Iterable<string | undefined>): NamedCommand[] {
  const commands: NamedCommand[] = [];
  for (const name of names) {
    for (const command of callsOf(tree, name)) if (!functionsOf(tree).has(name)) commands.push(command);
  }
  return commands;
}

/** The long names of the options that a `set` changes, each with the word that has it, or else with `set` itself. */
export function shellOptionsSetBy({ nameWord, args }: NamedCommand): { name: string; at: Word }[] {
  const words = new Map(args.map((word) => [knownText(word), word]));
  const changes = optionChangesIn(args.map((word) => knownText(word) ?? ''));
  return changes.map(([name]) => ({ name, at: words.get(name) ?? nameWord }));
}

/** The arguments of each call of a program, also by its path or behind a wrapper such as `sudo`. */
export function argumentsFor(tree: Tree, program: string): Word[][] {
  if (!tree.text.includes(program)) return [];
  const calls = tree.all('SimpleCommand').map(innermostWordsOf);
  return calls.filter(([name]) => programNamedBy(name) === program).map((words) => words.slice(1));
}

/** The arguments that start with `-`, up to `--` or the first operand. */
export function leadingOptions(args: readonly Word[]): readonly Word[] {
  const end = args.findIndex((word) => !/^-(?!-?$)/.test(knownText(word) ?? ''));
  return end < 0 ? args : args.slice(0, end);
}

/** Whether a command sends its error messages nowhere, which shows that its author expects it to fail at times. */
export function hidesErrors({ redirects }: Pick<SimpleCommand, 'redirects'>): boolean {
  const discards = redirects.filter(({ target }) => knownText(target) === '/dev/null');
  const merges = redirects.some(({ descriptor, target }) => descriptor === 2 && knownText(target) === '1');
  return discards.some(({ descriptor, operator }) => merges || descriptor === 2 || operator.includes('&'));
}
