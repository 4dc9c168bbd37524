import { split } from '@quahog/quote';
import { reading } from '../../failure.js';
import { writeFields } from '../../io/fields.js';
import { readText } from '../../io/input.js';
import type { EscapeFlags, FieldFlags, ReadFlags } from '../../options.js';

export type SplitFlags = ReadFlags & EscapeFlags & FieldFlags;

export async function runSplit(text: string | undefined, flags: SplitFlags): Promise<void> {
  const input = await readText(text, flags.maxLength);
  const words = reading(input, () => split(input.text, flags));
  writeFields(words, flags);
}
