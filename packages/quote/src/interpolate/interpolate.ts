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

interface Prepared {
  context: Context;
  evaluate(): string;
}

export function prepare(source: string, env: Env, options: InterpolateOptions): Prepared {
  const { tilde = false } = options;
  if (typeof tilde !== 'boolean') throw new TypeError('tilde must be true or false');
  const { context, evaluate } = readTemplate(source, env, options);
  // Only a tilde of the template counts, not one that a value brings.
  if (!tilde || !/^~(?:[/\\]|$)/.test(source)) return { context, evaluate };
  return { context, evaluate: () => inHome(context, evaluate()) };
}

function inHome(context: Context, text: string): string {
  const place = { start: 0, end: 1 };
  const home = context.variable('HOME') ?? context.variable('USERPROFILE');
  if (home === undefined) context.noteUnset('HOME', place);
  const path = (home ?? '~') + text.slice(1);
  context.checkLength(path.length, place);
  return path;
}

/** Reads a template in the syntax that the options name. */
function readTemplate(source: string, env: Env, options: InterpolateOptions): Prepared {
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
