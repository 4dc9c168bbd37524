import { expand } from '@quahog/quote';
import { loadVariables } from '../../env/environment.js';
import { reading } from '../../failure.js';
import { writeFields } from '../../io/fields.js';
import { readText } from '../../io/input.js';
import type { EscapeFlags, FieldFlags, ReadFlags, VariableFlags } from '../../options.js';

export interface ExpandFlags extends ReadFlags, EscapeFlags, FieldFlags, VariableFlags {
  arg?: string[];
  ifs?: string;
  maxFields?: number;
  maxOutput?: number;
}

export async function runExpand(text: string | undefined, flags: ExpandFlags): Promise<void> {
  const env = await loadVariables(flags);
  const input = await readText(text, flags.maxLength);
  const words = reading(input, () => expand(input.text, env, { ...flags, args: flags.arg }));
  writeFields(words, flags);
}
