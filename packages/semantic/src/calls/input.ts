import type { Redirect } from '@quahog/lexer';
import type { Located, Source, Traced } from '../arguments/source.js';
import { trace, traceHereDocument } from '../arguments/trace.js';

/** A command's standard input, where the source spells it out. */
export interface Input {
  text: Traced;
  place: Located;
}

/** The here-document or here-string that is left on descriptor 0 after all of `redirects`. */
export function inputOf(source: Source, redirects: readonly Redirect[]): Input | undefined {
  const redirect = redirects.findLast(({ descriptor, descriptorVariable, operator }) => {
    return descriptorVariable === undefined && (descriptor ?? (operator.startsWith('<') ? 0 : 1)) === 0;
  });
  if (!redirect?.operator.startsWith('<<')) return undefined;
  const { start, end } = redirect.hereDocument ?? redirect.target;
  const text = redirect.hereDocument ? traceHereDocument(source, redirect) : trace(source, redirect.target.parts);
  return { text, place: { source, start, end } };
}
