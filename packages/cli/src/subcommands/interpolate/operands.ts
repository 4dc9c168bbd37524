import { templateVariables, type TemplateSyntax } from '@quahog/quote';
import { existsSync } from 'node:fs';
import { badUsage } from '../../failure.js';
import { encode } from '../../io/encoding.js';

export interface Operands {
  /** The names in the SHELL-FORMAT, if there is one. */
  only?: string[];
  file?: string;
}

/** Tells envsubst's SHELL-FORMAT from a file name. A blank format is what a script builds from no names. */
export function readOperands(first: string | undefined, second: string | undefined, syntax: TemplateSyntax): Operands {
  if (first === undefined) return {};
  if (!first.includes('$') && first.trim() !== '') {
    if (second === undefined) return { file: first };
    throw badUsage(`give one file, after the shell-format if there is one: "${first}" has no $`);
  }
  if (second === undefined && existsSync(encode(first))) {
    throw badUsage(`"${first}" is both a file and a shell-format: redirect the file with <, or put - after the format`);
  }
  return { only: formatNames(first, syntax), file: second };
}

/** A format is no template: envsubst finds `$NAME` and `${NAME}` in it and skips the rest, as in `'\$A,$$B'`. */
function formatNames(format: string, syntax: TemplateSyntax): string[] {
  // Only this syntax has names such as `db.host`.
  const others = syntax === 'braces' ? templateVariables(format, { syntax }).map(({ name }) => name) : [];
  const names: string[] = format.match(/(?<=\$)[A-Za-z_]\w*|(?<=\$\{)[A-Za-z_]\w*(?=\})/g) ?? [];
  return [...names, ...others.filter((name) => !names.includes(name))];
}
