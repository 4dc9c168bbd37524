import { ShellError } from '@quahog/lexer/basics';
import type { Target } from '../target.js';

/** Backslashes are ordinary unless a quote follows them, as the closing one does here. */
export function inQuotes(text: string): string {
  return `"${text.replace(/(?<!\\)\\+$/, '$&$&')}"`;
}

export function expectProgramName(program: string, refused: RegExp): void {
  const found = refused.exec(program);
  if (found) throw new ShellError('unquotable', `No quoting carries ${found[0]} in the name of a program`);
}

const needsQuotes = (text: string) => /^$|[\t ]/.test(text);

function word(text: string): string {
  const escaped = text.replace(/(?<!\\)(\\*)"/g, '$1$1\\"');
  return needsQuotes(text) ? inQuotes(escaped) : escaped;
}

/** The command line of CreateProcess, as the Microsoft C runtime splits it. No shell reads it. */
export const windows: Target = {
  textOnly: true,
  word,
  line(program, args) {
    // The first word has no escapes: a quote only ever opens or closes.
    expectProgramName(program, /"/);
    return [needsQuotes(program) ? `"${program}"` : program, ...args.map(word)].join(' ');
  },
};
