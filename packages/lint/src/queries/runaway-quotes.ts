import { byPosition } from '@quahog/excerpts';
import type { DoubleQuoted, SingleQuoted } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { lineAt } from './layout.js';

type Quoted = SingleQuoted | DoubleQuoted;

/**
 * The strings that seem to have lost their closing quote, in order. Each reaches over a line's end, and is closed by a
 * quote that stands where one would open.
 */
export function runawayQuotes(tree: Tree): Quoted[] {
  const isRunaway = ({ start, end }: Quoted) =>
    /[\s=(]/.test(tree.text.charAt(end - 2)) &&
    /^(?:[^\s;|&)<>\\"']|\\\w)/.test(tree.text.slice(end, end + 2)) &&
    (lineAt(tree, start)?.end ?? end) < end &&
    lineAt(tree, end - 1)?.content.search(/["']/) !== 0;
  return [...tree.all('DoubleQuoted'), ...tree.all('SingleQuoted')].filter(isRunaway).sort(byPosition);
}
