import { parseFlat } from '@quahog/ast/sequence';
import { TEMPLATE, type Word } from '@quahog/lexer';
import { Context } from '../expand/context.js';
import type { Env } from '../expand/env.js';
import { onlyFilter, type InterpolateOptions } from '../expand/options.js';
import { expandWhole } from '../expand/parts.js';
import { Origin } from '../expand/pieces.js';
import { fill } from '../placeholders/fill.js';
import { readPlaceholders } from '../placeholders/syntaxes.js';

/** Reads a text in which only `$NAME` and `${NAME…}` are syntax. */
export function parseTemplate(template: string, options: InterpolateOptions = {}): Word | undefined {
  const [word] = parseFlat(template, TEMPLATE, options, { isVariable: onlyFilter(options) });
  return word?.type === 'Word' ? word : undefined;
}

/** Reads a template in the syntax that the options name. */
export function prepare(
  source: string,
  env: Env,
  options: InterpolateOptions,
): { context: Context; evaluate: () => string } {
  const { syntax = 'shell' } = options;
  if (syntax !== 'shell') {
    const { context, template } = readPlaceholders(source, syntax, env, options);
    return { context, evaluate: () => fill(context, template) };
  }
  const parts = parseTemplate(source, options)?.parts ?? [];
  const context = new Context(source, env, options);
  return { context, evaluate: () => expandWhole(context, parts, Origin.Quoted).text };
}

/** Fills in the variables of a text that is not a command, in one pass. */
export function interpolate(template: string, env: Env, options: InterpolateOptions = {}): string {
  const { context, evaluate } = prepare(template, env, options);
  return context.run(evaluate);
}
