import { lineLocator, type LineAndColumn } from '@quahog/lexer/basics';
import { invocations, type Invocation } from '@quahog/codemod';
import { quote } from '@quahog/quote';
import { existsSync } from 'node:fs';
import { badUsage, reading } from '../../failure.js';
import { readText } from '../../io/input.js';
import { lineEndHints } from '../../io/line-ends.js';
import { warn, writeJson, writeOutput } from '../../io/output.js';
import { visible } from '../../io/visible.js';
import { Disk } from '../../project/disk.js';
import { packageScripts } from './package-scripts.js';
import type { CommandsFlags } from './register.js';

export async function runCommands([text, ...others]: string[], flags: CommandsFlags): Promise<void> {
  if (others.length > 0) throw badUsage('too many arguments: give the shell text as one argument, or add --files');
  if (flags.config ?? flags.host ?? flags.markdown ?? flags.ignoreUnknown ?? flags.stdinFilename) {
    throw badUsage('the options for files need --files');
  }
  if (text !== undefined && looksLikePath(text)) {
    warn(
      `${visible(text)} is read as shell text; to read the file, use: quahog commands --files ${visible(quote(text))}`,
    );
  }
  const input = await readText(text, flags.maxLength);
  const locate = lineLocator(input.text);
  const scripts = packageScripts(['.'], new Disk());
  const found = reading(input, () => invocations(input.text, { ...flags, scripts }), lineEndHints(input));
  const placed = found.map((invocation) => ({ ...invocation, ...locate(invocation.start) }));
  if (flags.json) writeJson(placed);
  else writeOutput(placed.map((each) => row(each, input.text)).join(''));
}

function looksLikePath(text: string): boolean {
  return text !== '-' && (existsSync(text) || /^\S+\.(?:ba)?sh$/.test(text));
}

/** Tabs and line breaks in a name are made visible, so that no name can pose as another column or row. */
function row(invocation: Invocation & LineAndColumn, source: string): string {
  const { line, column, kind, name, start, end, via } = invocation;
  const cells = [`${line}:${column}`, kind, name ?? source.slice(start, end)];
  if (via.length > 0) cells.push(`via ${via.join(', ')}`);
  return `${cells.map(visible).join('\t')}\n`;
}
