import {
  asLimitError,
  At,
  Kind,
  nextToken,
  openScanner,
  type Comment,
  type Dialect,
  type Gap,
  type NestedRules,
  type ReadOptions,
  type Scanner,
  type Sequence,
  type Word,
} from '@quahog/lexer';

/** A flat dialect has no grammar: its text is a list of words, operators and comments. `close` is the gap after them. */
export function readSequence(s: Scanner): { items: Sequence['items']; close: Gap } {
  let items: Sequence['items'] = [];
  s.position = At.flat;
  try {
    for (;;) {
      const { tokenType, image: text, startOffset: start, end, before, payload } = nextToken(s);
      if (tokenType === Kind.End) return { items, close: before };
      if (tokenType === Kind.Words) {
        const words = payload as [Word, ...Word[]];
        words[0].before = before;
        if (items.length === 0) items = words;
        else for (const word of words) items.push(word);
      } else {
        items.push(payload ? { ...(payload as Comment), before } : { type: 'Operator', start, end, before, text });
      }
    }
  } catch (error) {
    throw asLimitError(error);
  }
}

function noSubstitutions(): never {
  throw new TypeError('this dialect needs the grammar');
}

const NO_RULES: NestedRules = { readStatements: noSubstitutions, readElements: noSubstitutions };

/**
 * The words, operators and comments of a text. Only a dialect that has `$(…)` needs `rules`. `isVariable` picks the
 * names that a template expands.
 */
export function parseFlat(
  source: string,
  dialect: Dialect,
  options: ReadOptions,
  { rules = NO_RULES, isVariable }: { rules?: NestedRules; isVariable?: Scanner['isVariable'] } = {},
): Sequence['items'] {
  const scanner = openScanner(source, dialect, options, rules);
  scanner.isVariable = isVariable;
  return readSequence(scanner).items;
}
