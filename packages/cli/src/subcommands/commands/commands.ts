import { lineLocator, type LineAndColumn } from '@quahog/lexer/basics';
import { invocations, type Invocation } from '@quahog/codemod';
import { reading } from '../../failure.js';
import { readText } from '../../io/input.js';
import { lineEndHints } from '../../io/line-ends.js';
import { writeJson, writeOutput } from '../../io/output.js';
import { visible } from '../../io/visible.js';
import type { ReadFlags } from '../../options.js';

export interface CommandsFlags extends ReadFlags {
  json?: boolean;
}

export async function runCommands(text: string | undefined, flags: CommandsFlags): Promise<void> {
  const input = await readText(text, flags.maxLength);
  const locate = lineLocator(input.text);
  const found = reading(input, () => invocations(input.text, flags), lineEndHints(input));
  const placed = found.map((invocation) => ({ ...invocation, ...locate(invocation.start) }));
  if (flags.json) writeJson(placed);
  else writeOutput(placed.map((each) => row(each, input.text)).join(''));
}

/** Tabs and line breaks in a name are made visible, so that no name can pose as another column or row. */
function row(invocation: Invocation & LineAndColumn, source: string): string {
  const { line, column, kind, name, start, end, via } = invocation;
  const cells = [`${line}:${column}`, kind, name ?? source.slice(start, end)];
  if (via.length > 0) cells.push(`via ${via.join(', ')}`);
  return `${cells.map(visible).join('\t')}\n`;
}
