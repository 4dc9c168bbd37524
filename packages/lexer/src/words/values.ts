import type { Word, WordPart } from '../nodes/index.js';

/** The text of a word with no quoting and no expansion in it: the only kind that can be a keyword. */
export function bareText({ parts }: Word): string | undefined {
  let text = '';
  for (const part of parts) {
    if (part.type === 'Literal') text += part.value;
    else if (part.type !== 'Continuation') return undefined;
  }
  return text;
}

/** The text of `parts` with quoting removed. `other` gives the text of each part that has no fixed value. */
export function removeQuotes(parts: readonly WordPart[], other: (part: WordPart) => string): string {
  let text = '';
  for (const part of parts) {
    switch (part.type) {
      case 'Literal':
      case 'Escaped':
      case 'SingleQuoted':
      case 'AnsiCQuoted':
        text += part.value;
        break;
      case 'Continuation':
        break;
      case 'DoubleQuoted':
        text += removeQuotes(part.parts, other);
        break;
      case 'ExtendedGlob':
        text += `${part.operator}(${part.patterns.map((pattern) => removeQuotes(pattern.parts, other)).join('|')})`;
        break;
      default:
        text += other(part);
    }
  }
  return text;
}

/** The same text, or `undefined` if some part has no fixed value. */
export function fixedText(parts: readonly WordPart[]): string | undefined {
  let isFixed = true;
  const text = removeQuotes(parts, () => {
    isFixed = false;
    return '';
  });
  return isFixed ? text : undefined;
}

export function isQuoting({ type }: WordPart): boolean {
  return type === 'Escaped' || type === 'SingleQuoted' || type === 'DoubleQuoted' || type === 'AnsiCQuoted';
}
