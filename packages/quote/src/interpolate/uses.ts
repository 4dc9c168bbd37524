import { variables } from '@quahog/ast';
import type { Span } from '@quahog/lexer';
import type { InterpolateOptions } from '../expand/options.js';
import { readPlaceholders } from '../placeholders/syntaxes.js';
import { variablesOf } from '../placeholders/template.js';
import { parseTemplate } from './interpolate.js';

/** The places where a template reads a variable, in source order. */
export function templateVariables(text: string, options: InterpolateOptions): (Span & { name: string })[] {
  const { syntax = 'shell' } = options;
  if (syntax !== 'shell')
    return variablesOf(readPlaceholders(text, syntax, {}, { ...options, unset: 'empty' }).template);
  const template = parseTemplate(text, options);
  return template ? variables(template) : [];
}
