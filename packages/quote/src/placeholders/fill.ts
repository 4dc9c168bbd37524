import type { Context } from '../expand/context.js';
import type { Template, Variable } from './template.js';

/** Yields each variable whose value it needs, is given that value, and returns the text. */
export type Filling = Generator<Variable, string, string | undefined>;

/** Fills in a template step by step, so that a caller can work out a value in between. */
export function* filling(context: Context, { start, end, marks }: Template): Filling {
  let text = '';
  let copied = start;
  for (const mark of marks) {
    if (mark.type === 'malformed') throw context.error(mark.code, mark.message, mark);
    text += context.source.slice(copied, mark.start);
    text += mark.type === 'escape' ? mark.text : yield* fillVariable(context, mark);
    context.checkLength(text.length, mark);
    copied = mark.end;
  }
  text += context.source.slice(copied, end);
  context.checkLength(text.length, { start, end });
  return text;
}

function* fillVariable(context: Context, variable: Variable): Filling {
  const { name, operator = '', operand } = variable;
  const value = yield variable;
  if (!operand) {
    if (value !== undefined) return value;
    if (variable.isOptional || context.unset === 'keep') return context.textOf(variable);
    context.noteUnset(name, variable);
    if (name.includes(':')) context.vanished.push(variable);
    return '';
  }

  const isMissing = value === undefined || (value === '' && operator.startsWith(':'));
  if (operator.endsWith('+')) return isMissing ? '' : yield* filling(context, operand);
  if (!isMissing) return value;
  const given = yield* filling(context, operand);
  if (operator.endsWith('-')) return given;
  throw context.missing(name, value !== undefined, given, variable);
}

/** Fills in a template from the context's env. */
export function fill(context: Context, template: Template): string {
  const steps = filling(context, template);
  let step = steps.next();
  while (!step.done) step = steps.next(context.variable(step.value.name));
  return step.value;
}
