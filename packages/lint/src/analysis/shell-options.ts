import { addTo, lastStartingBy } from '@quahog/excerpts';
import type { Node, Word } from '@quahog/lexer';
import { optionChangesIn } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed, type NamedCommand } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';

/** An option that a `set` turns on or off, by its long name. */
export interface OptionChange {
  name: string;
  isOn: boolean;
  /** The word with the long name, or else `set` itself. */
  at: Word;
  start: number;
}

export function shellOptionsSetBy({ nameWord, args }: NamedCommand): OptionChange[] {
  const words = new Map(args.map((word) => [knownText(word), word]));
  const changes = optionChangesIn(args.map((word) => knownText(word) ?? ''));
  return changes.map(([name, isOn]) => ({ name, isOn, at: words.get(name) ?? nameWord, start: nameWord.start }));
}

/** For each shell and subshell, the changes of each option in source order. */
const changesOf = perTree((tree) => {
  const shells = new Map<Node | undefined, Map<string, OptionChange[]>>();
  for (const command of commandsNamed(tree, ['set'])) {
    const shell = [...tree.ancestorsOf(command.node)].find(startsShell);
    const options = shells.get(shell) ?? new Map<string, OptionChange[]>();
    for (const change of shellOptionsSetBy(command)) addTo(options, change.name, change);
    shells.set(shell, options);
  }
  return shells;
});

/** Bash's `${ list; }` runs in the current shell. */
function startsShell(node: Node): boolean {
  return node.type === 'Script' || node.type === 'Subshell' || (node.type === 'CommandSubstitution' && !node.braces);
}

/** Whether `set` or the host has turned an option on by the time that `node` runs. */
export function isOptionOn(tree: Tree, name: 'errexit' | 'nounset' | 'pipefail', node: Node): boolean {
  let isInFunction = false;
  for (const outer of tree.ancestorsOf(node)) {
    isInFunction ||= outer.type === 'FunctionDefinition';
    const changes = changesOf(tree).get(outer)?.get(name) ?? [];
    // A function is often defined above the `set` that it runs under.
    const change = changes[lastStartingBy(changes, node.start)] ?? (isInFunction ? changes[0] : undefined);
    if (change) return change.isOn;
  }
  return tree.snippet.start?.options?.includes(name) ?? false;
}
