import { variables } from '@quahog/ast';
import { interpolate, parseTemplate, type Env, type InterpolateOptions } from '@quahog/quote';
import { loadVariables, type LookUp } from '../../env/environment.js';
import { Failure, reading, type Hints } from '../../failure.js';
import { encode, STRAY_BYTE } from '../../io/encoding.js';
import { readFile, type Input } from '../../io/input.js';
import { writeOutput } from '../../io/output.js';
import type { EscapeFlags, ReadFlags, VariableFlags } from '../../options.js';
import { readOperands } from './operands.js';

export interface InterpolateFlags extends ReadFlags, EscapeFlags, VariableFlags {
  variables?: boolean;
  maxOutput?: number;
}

/** Text such as `${user.name}` is usually meant for another program. */
const NOT_OURS = "If this is not meant for quahog, name the variables to replace: quahog interpolate '$HOST $PORT'";
const HINTS: Hints = { 'bad-substitution': NOT_OURS, 'unterminated-expansion': NOT_OURS, unsupported: NOT_OURS };

export async function runInterpolate(
  first: string | undefined,
  second: string | undefined,
  flags: InterpolateFlags,
): Promise<void> {
  const { only, file } = readOperands(first, second);
  if (flags.variables && only && file === undefined) return writeNames(only);

  // envsubst has no escape character, so a backslash before a `$` stays unless the user asks otherwise.
  const options: InterpolateOptions = { ...flags, only, escape: flags.escape ?? false };
  if (flags.variables) return writeNames(templateNames(await readFile(file ?? '-', flags.maxLength), options));

  const env = await loadVariables(flags);
  const input = await readFile(file ?? '-', flags.maxLength);
  const text = reading(input, () => interpolate(input.text, writableIn(input, env), options), HINTS);
  writeOutput(encode(text, input.encoding));
}

function templateNames(input: Input, options: InterpolateOptions): string[] {
  const uses = reading(input, () => {
    const template = parseTemplate(input.text, options);
    return template ? variables(template) : [];
  });
  return [...new Set(uses.map(({ name }) => name))];
}

function writeNames(names: string[]): void {
  writeOutput(names.map((name) => `${name}\n`).join(''));
}

/** Bytes of an unknown code page can go into a file of bytes, but have no spelling in UTF-16. */
function writableIn(input: Input, lookUp: LookUp): Env {
  if (input.encoding.charset === 'utf-8') return lookUp;
  return (name) => {
    const value = lookUp(name);
    if (value === undefined || !STRAY_BYTE.test(value)) return value;
    throw new Failure(`the value of ${name} is not UTF-8, so it cannot be written as UTF-16`, { code: 'encoding' });
  };
}
