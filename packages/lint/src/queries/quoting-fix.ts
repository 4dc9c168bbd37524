import { surround } from '@quahog/excerpts';
import type { CommandSubstitution, Parameter, Word, WordPart } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import { unsafeFix } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';

/** Each expansion of a word looks at the whole word, so long words are left out to keep that linear. */
const MOST_PARTS = 16;

/** Puts double quotes around an expansion, or around its whole word where nothing else in it would change. */
export function quoteExpansion(tree: Tree, expansion: Parameter | CommandSubstitution): Fix | undefined {
  // Inside double quotes, a quote, a backslash or a tilde in an operand is read differently.
  if (expansion.type === 'Parameter' && /['\\~]/.test(tree.sourceOf(expansion))) return undefined;
  if (expansion.type === 'CommandSubstitution' && expansion.backquoted) return undefined;
  // `$$` would be one parameter, and `$"` a translated string.
  if (tree.text[expansion.start - 1] === '$') return undefined;
  const word = tree.parentOf(expansion);
  const isWhole = word?.type === 'Word' && word.parts.length <= MOST_PARTS && word.parts.every(isUnchangedByQuotes);
  return unsafeFix(...surround(isWhole ? word : expansion, '"'));
}

function isUnchangedByQuotes(part: WordPart): boolean {
  if (part.type === 'Literal') return /^[\w./:,@%+-]*$/.test(part.value);
  return part.type === 'Parameter' && part.operator === undefined && part.name !== '*';
}

/** Quotes a pattern that is bare text from end to end, so that the program gets it and not its matches. */
export function quotePattern(tree: Tree, word: Word, mark: '"' | "'"): Fix | undefined {
  const isBare = word.parts.every(({ type }) => type === 'Literal');
  return isBare && !/^~|[$\\]/.test(tree.sourceOf(word)) ? unsafeFix(...surround(word, mark)) : undefined;
}
