import { Failure } from '../failure.js';
import type { FieldFlags } from '../options.js';
import { writeJson, writeOutput } from './output.js';

/** Writes a list of arguments. One that holds the separator would be read back as two, so it is refused. */
export function writeFields(fields: readonly string[], flags: FieldFlags): void {
  if (flags.json) return writeJson(fields);
  const [separator, problem] = flags.null ? ['\0', 'a NUL: use --json'] : ['\n', 'a line break: use -0 or --json'];
  const index = fields.findIndex((field) => field.includes(separator));
  if (index >= 0) throw new Failure(`word ${index + 1} holds ${problem}`, { code: 'ambiguous-output' });
  writeOutput(fields.map((field) => field + separator).join(''));
}
