import { expand, type TemplateSyntax } from '@quahog/quote';
import { loadVariables } from '../../env/environment.js';
import { badUsage, reading } from '../../failure.js';
import { writeFields } from '../../io/fields.js';
import type { EscapeFlags, FieldFlags, ReadFlags, ShellFlags, VariableFlags } from '../../options.js';
import { readCommandLine } from '../split/command-line.js';

export interface ExpandFlags extends ReadFlags, EscapeFlags, FieldFlags, ShellFlags, VariableFlags {
  arg?: string[];
  ifs?: string;
  maxFields?: number;
  syntax?: TemplateSyntax;
}

export async function runExpand(text: string | undefined, flags: ExpandFlags): Promise<void> {
  const { shell = 'posix', syntax = shell === 'posix' ? 'shell' : 'windows' } = flags;
  if (shell !== 'posix' && syntax === 'shell') throw badUsage(`--syntax shell cannot be used with --shell ${shell}`);
  const env = await loadVariables(flags, syntax === 'windows');
  const input = await readCommandLine(text, flags);
  const words = reading(input, () => expand(input.text, env, { ...flags, args: flags.arg }));
  writeFields(words, flags);
}
