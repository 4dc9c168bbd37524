import { errorAt } from '@quahog/lexer/basics';
import type { Target } from './target.js';

/** NUL ends an argument, and half of a surrogate pair turns into U+FFFD on its way to a process. */
const NEVER_CARRIED = /[\0\p{Cs}]/gu;

/** `text`, once it is known that the target can carry it. With `bestEffort`, what it cannot carry is dropped. */
export function carried(text: string, { refused }: Target, bestEffort: boolean): string {
  const kept = without(NEVER_CARRIED, text, bestEffort);
  return refused ? without(refused, kept, bestEffort) : kept;
}

function without(refused: RegExp, text: string, bestEffort: boolean): string {
  return text.replace(refused, (found: string, start: number) => {
    if (bestEffort) return '';
    const message = `No quoting carries ${JSON.stringify(found)} to this shell`;
    throw errorAt('unquotable', message, text, start, start + found.length);
  });
}
