// What cmd.exe does to a line before the program splits it. Delayed expansion is off, as it is by default.
import { errorAt } from '@quahog/lexer';
import { operatorError } from './words.js';

/** Blank lines before the command, and the `@` that hides its echo. */
const LEAD = /^[ \t\r\n@]*/;

const SYNTAX = new RegExp(
  [
    // A backslash means nothing to cmd, so every quote opens or closes. The end of the line closes too.
    '"[^"\n]*"?',
    // A caret escapes the next character. At the end of a line it escapes the first one of the next.
    '\\^(?:\r?\n)?\r?(?<escaped>[^]?)',
    '(?<operator>&&?|\\|\\|?|>>?|<|^\\()',
    '(?<lineEnd>\n[ \t\r\n]*)',
  ].join('|'),
  'g',
);

/** The command line that cmd gives to the program. */
export function passedOnByCmd(line: string): string {
  const command = line.replace(LEAD, '');
  const lead = line.length - command.length;
  let passed = '';
  let copied = 0;
  for (const { 0: found, index, groups: { escaped, operator, lineEnd } = {} } of command.matchAll(SYNTAX)) {
    const start = lead + index;
    if (operator) throw operatorError(operator, line, start);
    if (lineEnd && start + found.length < line.length) {
      const message = 'a second line is a second command, which needs a shell; end this line with `^` to continue it';
      throw errorAt('needs-shell', message, line, start, start + 1);
    }
    passed += command.slice(copied, index) + (lineEnd ? '' : (escaped ?? found));
    copied = index + found.length;
  }
  // cmd drops a carriage return wherever it stands.
  return (passed + command.slice(copied)).replaceAll('\r', '');
}

/** The keyword that a line starts with, if any. */
export function cmdKeyword(line: string): string | undefined {
  return /^(?:for|if|rem)(?!\S)/i.exec(line.replace(LEAD, ''))?.[0];
}
