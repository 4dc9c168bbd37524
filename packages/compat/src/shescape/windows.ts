// These spell a value exactly as shescape 3 does, and so differ from `quote`.
import type { Escaper } from './escaper.js';

export const WINDOWS_FLAG = /^[-/]+/;

/** To the C runtime, backslashes are ordinary unless a quote follows them. `before` matches what will become one. */
function doubleBackslashes(text: string, before: RegExp): string {
  return text.replace(/\\+/g, (run, at: number) => (before.test(text.charAt(at + run.length)) ? run + run : run));
}

/** An argument that reaches the C runtime without quotes around it. */
const escapeQuotes = (text: string) => doubleBackslashes(text, /"/).replaceAll('"', '\\"');

/** An argument that reaches the C runtime inside quotes. */
const doubleQuotes = (text: string) => doubleBackslashes(text, /^"?$/).replaceAll('"', '""');

export const cmd: Escaper = {
  quoteMark: '"',
  oneLine: true,
  flagPrefix: WINDOWS_FLAG,
  // A caret works only outside quotes, so they close before it and open again after.
  inside: (text) =>
    doubleBackslashes(text, /^[!"%&<>^|]?$/)
      .replaceAll('"', '""')
      .replace(/[!%&<>^|]/g, '"^$&"'),
  bare: (text) => escapeQuotes(text).replace(/[!"%&()<>^|]/g, '^$&'),
};

const BLANK = /[\s\x85]/;

/** PowerShell also takes typographic quotes for quotes. */
const SPECIAL_ANYWHERE = /[\s\x85"$&'(),;`{|}\u2018-\u201e]/;

/** A comment, a parameter, a label, a splat or a redirect such as `2>`. Each is special only at the start of a word. */
const SPECIAL_AT_START = /(?<=^|[\s\x85])[#\-:<@\]]|(?<=(?:^|[\s\x85])[*1-6]?)>/;

const SPECIAL = new RegExp(`${SPECIAL_ANYWHERE.source}|${SPECIAL_AT_START.source}`, 'g');

/** Windows PowerShell pastes arguments into a program's command line unescaped, in quotes if they hold a blank. */
export const powershell: Escaper = {
  quoteMark: "'",
  flagPrefix: WINDOWS_FLAG,
  inside: (text) => (BLANK.test(text) ? doubleQuotes(text) : escapeQuotes(text)).replace(/['\u2018-\u201b]/g, '$&$&'),
  bare(text) {
    // Blanks at the start of an unquoted word do not count.
    const getsQuotes = BLANK.test(text.replace(/^[\s\x85]+/, ''));
    return (getsQuotes ? doubleQuotes(text) : escapeQuotes(text)).replace(SPECIAL, '`$&');
  },
};
