import { HOLE } from '@quahog/semantic';
import { holesBetween } from '../../snippets/holes.js';
import { distinct } from '../../snippets/variables.js';
import { parseWorkflowExpression } from '../../snippets/workflow-expression.js';
import { evaluate, type Context, type Value } from './evaluate.js';

/** A longer text is not worked out, since any number of steps may use it. That also bounds how deep the work goes. */
const LONGEST = 1000;

/** The texts that a value with `${{ … }}` in it may come out as. `HOLE` stands for what the file does not tell. */
export function textsOf(written: string, context: Context): string[] {
  if (written.length > LONGEST) return [written.includes('${{') ? HOLE : written];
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
  return distinct(valuesOf(hole, context).map(String));
}

/** Whether an `if`, which may be written with or without `${{ … }}`, can be true. */
export function mayHold(condition: string, context: Context): boolean {
  const text = condition.trim();
  return text === '' || valuesOf(text.startsWith('${{') ? text : `\${{${text}}}`, context).some(Boolean);
}

function valuesOf(hole: string, context: Context): Value[] {
  return hole.length > LONGEST ? [HOLE] : evaluate(parseWorkflowExpression(hole), context);
}

/** The context in which one path has one value. */
export function withValue(context: Context, path: string, value: string): Context {
  return (asked) => (asked === path.toLowerCase() ? [value] : context(asked));
}
