import type { Target } from '../target.js';
import { expectProgramName, inQuotes } from './windows.js';

const BARE = /^[\p{L}\p{N}#$+./:@\\_~-]+$/u;

/** A keyword, a label, the `@` that hides an echo, or a character at which cmd ends a command's name. */
const NOT_A_PROGRAM = /^(?:else|for|if|rem)\b|^[:@]|[+/]/i;

/**
 * The word as the program's C runtime must see it. `%` and `!` stand outside the quotes, so that a quote spoils the
 * name of any variable; a caret alone would not stop `%PATH:a=b%`.
 *
 * If the program is a batch file that passes on `%*`, cmd reads this text again and takes each literal quote for a real
 * one. After an odd number of them, inside and outside have changed places, so there the operators stand outside too.
 */
function forProgram(text: string, quotesBefore: number): string {
  const protect = (part: string, index: number) =>
    part.replace((quotesBefore + index) % 2 ? /[^!%&()<>^|]+/g : /[^!%]+/g, inQuotes);
  return text.split('"').map(protect).join('\\"');
}

function isBare(text: string, mayBeCommand: boolean): boolean {
  return BARE.test(text) && !(mayBeCommand && NOT_A_PROGRAM.test(text));
}

function spell(text: string, mayBeCommand: boolean, quotesBefore: number): string {
  if (isBare(text, mayBeCommand)) return text;
  if (text === '' || (quotesBefore % 2 === 0 && !/[!"%]/.test(text))) return inQuotes(text);
  // With a caret before each quote, cmd is never inside quotes, where it would leave the other carets in.
  return forProgram(text, quotesBefore).replace(/[!"%&()<>^|]/g, '^$&');
}

/** cmd.exe at its prompt or after `/c`, starting a program that splits its line by the `windows` rules. */
export const cmd: Target = {
  // A newline ends the command, a carriage return is dropped, and Ctrl-Z ends a line of a batch file.
  refused: /[\n\r\x1a]/g,
  textOnly: true,
  word: (text, mayBeCommand) => spell(text, mayBeCommand, 0),
  line(program, args) {
    // Only real quotes hold a name together, and `%` expands inside them.
    expectProgramName(program, /["%]/);
    let line = isBare(program, true) ? program : `"${program}"`;
    let quotes = 0;
    for (const arg of args) {
      line += ' ' + spell(arg, false, quotes);
      quotes += arg.split('"').length - 1;
    }
    return line;
  },
};
