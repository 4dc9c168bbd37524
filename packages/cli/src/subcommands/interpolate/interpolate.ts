import { lineLocator, ShellError, type Span } from '@quahog/lexer';
import { Interpolator, templateVariables, type InterpolateOptions, type TemplateSyntax } from '@quahog/quote';
import { loadVariables } from '../../env/environment.js';
import { badUsage, Failure, reading, type Hints, type Source } from '../../failure.js';
import { encode } from '../../io/encoding.js';
import { readFile } from '../../io/input.js';
import { warn, writeOutput } from '../../io/output.js';
import { visible } from '../../io/visible.js';
import type { EscapeFlags, ReadFlags, VariableFlags } from '../../options.js';
import { checkingEncoding } from './encodings.js';
import { readOperands } from './operands.js';
import { readerFor, type Format, type Part } from './template-file.js';

export interface InterpolateFlags extends ReadFlags, EscapeFlags, VariableFlags {
  variables?: boolean;
  format?: Format;
  syntax?: TemplateSyntax;
}

/** Text such as `${user.name}` is usually meant for another program. */
const NOT_OURS =
  "Choose another syntax, such as --syntax braces, or name the variables to replace: quahog interpolate '$HOST $PORT'";
const HINTS: Hints = { 'bad-substitution': NOT_OURS, 'unterminated-expansion': NOT_OURS, unsupported: NOT_OURS };

export async function runInterpolate(
  first: string | undefined,
  second: string | undefined,
  flags: InterpolateFlags,
): Promise<void> {
  const { syntax = 'shell', escape = false } = flags;
  if (escape && syntax !== 'shell') throw badUsage(`--escape cannot be used with --syntax ${syntax}`);
  const { only, file } = readOperands(first, second, syntax);
  if (flags.variables && only && file === undefined) return writeNames(only);

  // envsubst has no escape character, so a backslash before a `$` stays unless the user asks otherwise.
  const options: InterpolateOptions = { ...flags, only, escape };
  const env = flags.variables ? undefined : await loadVariables(flags, syntax === 'windows');
  const input = await readFile(file ?? '-', flags.maxLength);
  const read = await readerFor(flags.format, flags.maxLength);
  const { parts, write } = reading(input, () => read(input));
  if (!env) return writeNames([...new Set(parts.flatMap((part) => namesIn(part, input, options)))]);

  const interpolator = new Interpolator(checkingEncoding(input, env), options);
  const results = parts.map((part) => {
    const { text, vanished } = interpolator.fill(part.text, (error) => failureIn(part, input, error));
    return { text, vanished: vanished.map((span) => part.locate(span)) };
  });
  interpolator.checkUnset();
  warnOfVanished(
    results.flatMap(({ vanished }) => vanished),
    input,
  );
  writeOutput(encode(write(results.map(({ text }) => text)), input.encoding));
}

function namesIn(part: Part, source: Source, options: InterpolateOptions): string[] {
  try {
    return templateVariables(part.text, options).map(({ name }) => name);
  } catch (error) {
    throw error instanceof ShellError ? failureIn(part, source, error) : error;
  }
}

function failureIn(part: Part, source: Source, { message, code, start = 0, end = start }: ShellError): Failure {
  return new Failure(message, { code, place: { source, ...part.locate({ start, end }) }, hint: HINTS[code] });
}

function warnOfVanished(places: Span[], { name, text }: Source): void {
  if (places.length === 0) return;
  const locate = lineLocator(text);
  for (const { start, end } of places) {
    const { line, column } = locate(start);
    warn(
      visible(
        `${name}:${line}:${column}: ${text.slice(start, end)} came out empty; for a default, write :- in place of :`,
      ),
    );
  }
}

function writeNames(names: string[]): void {
  writeOutput(names.map((name) => `${name}\n`).join(''));
}
