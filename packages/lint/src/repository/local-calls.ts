import { wholeText } from '@quahog/excerpts';
import type { SimpleCommand, Word } from '@quahog/lexer';
import { argumentOf, commandsBehind, isKnown, type Argument } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programNamedBy, setOf } from '../queries/commands.js';
import { functionsOf } from '../queries/named-commands.js';

/** Wrappers that start a program in their own folder, and on the same machine. */
const STAYS = setOf('c8 cross-env dotenv env exec nice npx nyc sudo time timeout xvfb-run');

export interface LocalCall {
  node: SimpleCommand;
  name: Word;
  args: Argument[];
}

/** The calls of the wanted programs that run where their command does. */
export function localCalls(tree: Tree, isWanted: (name: Word) => boolean): LocalCall[] {
  return tree.all('SimpleCommand').flatMap((node) => {
    for (const [name, ...words] of commandsBehind(node)) {
      if (!name || functionsOf(tree).has(programNamedBy(name))) break;
      if (isWanted(name)) return { node, name, args: words.map((word) => argumentOf(wholeText(tree.text), word)) };
      if (!STAYS.has(programNamedBy(name))) break;
      if (words.some((word) => /^(?:-[CDi]$|--chdir)/.test(tree.sourceOf(word)))) break;
    }
    return [];
  });
}

export function fixedValueOf(argument: Argument | undefined): string | undefined {
  return argument && isKnown(argument) ? argument.value : undefined;
}

/** Whether the author has said what happens if the command fails, as with `|| true` or in an `if`. */
export function mayFail(tree: Tree, node: SimpleCommand): boolean {
  return [...tree.ancestorsOf(node)].some(
    (outer) =>
      outer.type === 'Not' ||
      (outer.type === 'IfClause' && node.start < (outer.body[0]?.start ?? Infinity)) ||
      (outer.type === 'AndOr' && outer.operators.includes('||')),
  );
}
