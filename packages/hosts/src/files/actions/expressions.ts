import { holesBetween } from '../../snippets/holes.js';
import { HOLE } from '../../snippets/snippet.js';
import { distinct } from '../../snippets/variables.js';
import { evaluate, LONGEST, type Context } from './evaluate.js';

/** The texts that a value with `${{ … }}` in it may come out as. `HOLE` stands for what the file does not tell. */
export function textsOf(written: string, context: Context): string[] {
  let texts = [''];
  let at = 0;
  for (const { start, end } of holesBetween(written, '${{', '}}')) {
    const values = valuesOfHole(written.slice(start, end), context);
    texts = distinct(texts.flatMap((text) => values.map((value) => text + written.slice(at, start) + value)));
    if (texts.some((text) => text.length > LONGEST)) return [HOLE];
    at = end;
  }
  return texts.map((text) => text + written.slice(at));
}

/** The same for one `${{ … }}`. */
export function valuesOfHole(hole: string, context: Context): string[] {
  return distinct(evaluate(hole.slice('${{'.length, -'}}'.length), context).map(String));
}

/** Whether an `if`, which may be written with or without `${{ … }}`, can be true. */
export function mayHold(condition: string, context: Context): boolean {
  const expression = /^\$\{\{(.*)\}\}$/s.exec(condition.trim())?.[1] ?? condition;
  return condition === '' || evaluate(expression, context).some(Boolean);
}

/** The context in which one path has one value. */
export function withValue(context: Context, path: string, value: string): Context {
  return (asked) => (asked.toLowerCase() === path.toLowerCase() ? [value] : context(asked));
}
