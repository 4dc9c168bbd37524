import { parse } from '@quahog/ast';
import { print } from '@quahog/quote';
import { reading } from '../../failure.js';
import { encode } from '../../io/encoding.js';
import { isStandardInput, readText } from '../../io/input.js';
import { lineEndHints } from '../../io/line-ends.js';
import { writeOutput } from '../../io/output.js';
import type { ReadFlags } from '../../options.js';

export async function runMinimize(text: string | undefined, flags: ReadFlags): Promise<void> {
  const input = await readText(text, flags.maxLength);
  const minimal = reading(input, () => print(parse(input.text, flags)), lineEndHints(input));
  // A file ends as it did. An argument has no line end of its own, and the prompt needs one.
  const lineEnd = isStandardInput(text) || minimal.endsWith('\n') ? '' : '\n';
  writeOutput(encode(minimal + lineEnd, input.encoding));
}
