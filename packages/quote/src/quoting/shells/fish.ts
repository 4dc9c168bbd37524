import { isBare } from '../posix/hazards.js';
import type { Target } from '../target.js';

/** fish knows these even inside quotes, so only `command` makes one of them the name of a program. */
const KEYWORD = /^(?:!|and|begin|case|else|end|for|function|if|not|or|switch|time|while)$/;

function word(text: string, mayBeCommand: boolean): string {
  // `%self` is the shell's process ID.
  if (isBare(text) && !text.startsWith('%') && !(mayBeCommand && /^[^-].*=/.test(text))) return text;
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

export const fish: Target = {
  word,
  line(program, args) {
    const words = [word(program, true), ...args.map((arg) => word(arg, false))].join(' ');
    return KEYWORD.test(program) ? `command ${words}` : words;
  },
};
