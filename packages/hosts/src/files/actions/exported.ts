import { addTo, applyEdits, replace } from '@quahog/excerpts';
import { HOLE, linesWrittenTo, PLAIN_WORD } from '@quahog/semantic';
import { modelOf } from '../../snippets/hand-over.js';
import type { Snippet } from '../../snippets/snippet.js';
import { fillReferences, MOST_VALUES, type ValuesOf } from '../../snippets/variables.js';
import { PLAIN_VARIABLE } from './contexts.js';
import type { Context } from './evaluate.js';
import { valuesOfHole } from './expressions.js';

/** `NAME=value`, or `NAME<<END` for a value on the lines below. */
const SETTING = /^(\w+)(?:=(.*)|<<)/;

/** What the steps of one job write to `$GITHUB_ENV`, which the steps after them get as variables. */
export class Exported {
  private readonly values = new Map<string, { step: number; value: string }[]>();
  private steps = 0;

  /** Makes a function that gives the values from the steps so far, whatever is added later. */
  soFar(): ValuesOf {
    const { steps } = this;
    return (name) => (this.values.get(name) ?? []).flatMap(({ step, value }) => (step < steps ? value : []));
  }

  add({ excerpt: { text }, holes, start }: Snippet, context: Context): void {
    const step = this.steps++;
    if (!text.includes('GITHUB_ENV')) return;
    // An expression with one known value is filled in, as the runner does.
    const filled = (holes ?? []).map((hole) => {
      const [value = HOLE, other] = valuesOfHole(text.slice(hole.start, hole.end), context);
      // The runner's own variables, such as `$GITHUB_SHA` for `github.sha`, are plain words.
      const only = fillReferences(value, ({ name }) => (PLAIN_VARIABLE.test(name) ? PLAIN_WORD : undefined));
      return replace(hole, other === undefined && /^[\w./ -]*$/.test(only.replaceAll(PLAIN_WORD, '')) ? only : HOLE);
    });
    for (const line of linesWrittenTo(modelOf(applyEdits(text, filled), start), 'GITHUB_ENV')) {
      const [, name, value = HOLE] = SETTING.exec(line) ?? [];
      if (name && (this.values.get(name)?.length ?? 0) < MOST_VALUES) addTo(this.values, name, { step, value });
    }
  }
}
