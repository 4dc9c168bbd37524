import { split } from '@quahog/quote';
import { reading } from '../../failure.js';
import { writeFields } from '../../io/fields.js';
import type { EscapeFlags, FieldFlags, ReadFlags, ShellFlags } from '../../options.js';
import { readCommandLine } from './command-line.js';

export type SplitFlags = ReadFlags & EscapeFlags & FieldFlags & ShellFlags;

export async function runSplit(text: string | undefined, flags: SplitFlags): Promise<void> {
  const input = await readCommandLine(text, flags);
  const words = reading(input, () => split(input.text, flags));
  writeFields(words, flags);
}
