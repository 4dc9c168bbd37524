import type { Word } from '@quahog/lexer';

/** The unquoted text of a word, with `_` for each quoted or expanded part: what the shell may read as a pattern. */
export function activeText({ parts }: Word): string {
  return parts.map((part) => (part.type === 'Literal' ? part.value : part.type === 'Continuation' ? '' : '_')).join('');
}

export function isPattern(word: Word): boolean {
  const text = activeText(word);
  const bracket = text.indexOf('[');
  const hasBrackets = bracket >= 0 && text.includes(']', bracket);
  return hasBrackets || /[*?]/.test(text) || word.parts.some(({ type }) => type === 'ExtendedGlob');
}

/** Whether Bash would expand `{a,b}` or `{1..3}` in the word. */
export function hasBraceExpansion(word: Word): boolean {
  const open: boolean[] = [];
  for (const [token] of activeText(word).matchAll(/[{},]|\.\./g)) {
    if (token === '{') open.push(false);
    else if (token !== '}') open.fill(true, -1);
    else if (open.pop()) return true;
  }
  return false;
}
