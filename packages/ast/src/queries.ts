import { fixedText, type Node, type SimpleCommand, type Word } from '@quahog/lexer';
import { walk } from './walk/walk.js';

/** Every simple command under `node`, nested ones included, in the order of their names in the source. */
export function commands(node: Node): SimpleCommand[] {
  const found: { command: SimpleCommand; position: number }[] = [];
  walk(node, (command) => {
    if (command.type !== 'SimpleCommand') return;
    const name = command.words?.[0];
    const { start, end } = name && name.end > name.start ? name : command;
    // A built command has no position, so it stays behind the one found before it.
    found.push({ command, position: end > start ? start : (found.at(-1)?.position ?? 0) });
  });
  return found.sort((a, b) => a.position - b.position).map(({ command }) => command);
}

/** The text of a word without its quoting, or `undefined` if it holds an expansion. Globs stay as they are. */
export function staticValue(word: Word): string | undefined {
  if (word?.type !== 'Word') throw new TypeError('expected a Word node');
  return fixedText(word.parts);
}
