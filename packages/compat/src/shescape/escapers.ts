import { backslashed, quote, type QuoteShell } from '@quahog/quote/quoting';

/** How shescape treats one family of shells. Both functions take text that `clean` has been through. */
export interface Escaper {
  quoteMark: string;
  /** No line break is kept, even inside quotes. */
  oneLine?: boolean;
  /** What a program reads as the start of a flag. */
  flagPrefix: RegExp;
  /** Text to stand between two quote marks. */
  inside(text: string): string;
  /** Text to stand outside quotes. */
  bare(text: string): string;
}

export const UNIX_FLAG = /^-+/;
export const WINDOWS_FLAG = /^[-/]+/;

/** The engine refuses what shescape lets through and a process would never see: Ctrl-Z in cmd, a lone surrogate. */
const word = (text: string, shell: QuoteShell) => quote(text, { shell, bestEffort: true });

/** A blank at each end makes the engine open and close a quote there. */
const inside = (text: string, shell: QuoteShell) => word(` ${text} `, shell).slice(2, -2);

const doubleBackslashes = (text: string, before: RegExp) =>
  text.replace(/\\+/g, (run, at: number) => (before.test(text.charAt(at + run.length)) ? run + run : run));

/** Windows PowerShell pastes arguments into a program's command line unescaped, in quotes if they hold a blank. */
function forLegacyPassing(text: string): string {
  return /[\s\x85]/.test(text)
    ? doubleBackslashes(text, /^"?$/).replaceAll('"', '""')
    : doubleBackslashes(text, /"/).replaceAll('"', '\\"');
}

export const posix: Escaper = {
  quoteMark: "'",
  flagPrefix: UNIX_FLAG,
  inside: (text) => text.replaceAll("'", "'\\''"),
  bare: backslashed,
};

export const csh: Escaper = {
  quoteMark: "'",
  oneLine: true,
  flagPrefix: UNIX_FLAG,
  inside: (text) => posix.inside(text).replaceAll('!', '\\!'),
  bare: (text) => text.split('#').map(backslashed).join('\\#'),
};

export const fish: Escaper = {
  quoteMark: "'",
  flagPrefix: UNIX_FLAG,
  inside: (text) => inside(text, 'fish'),
  bare: (text) => word(text, 'fish'),
};

export const cmd: Escaper = {
  quoteMark: '"',
  oneLine: true,
  flagPrefix: WINDOWS_FLAG,
  inside: (text) =>
    doubleBackslashes(text, /^["%&<>^|]?$/)
      .replaceAll('"', '""')
      .replace(/[%&<>^|]/g, '"^$&"'),
  bare: (text) => word(text, 'cmd'),
};

export const powershell: Escaper = {
  quoteMark: "'",
  flagPrefix: WINDOWS_FLAG,
  inside: (text) => inside(forLegacyPassing(text), 'powershell'),
  bare: (text) => word(forLegacyPassing(text), 'powershell'),
};
