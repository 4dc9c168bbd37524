import type { LintShell } from './snippet.js';

const SHELLS = new Map<string, LintShell>([
  ['bash', 'bash'],
  ['sh', 'sh'],
  ['dash', 'sh'],
  ['ash', 'sh'],
]);

/** The shell that a path such as `/bin/sh` or `C:\Git\bin\bash.exe` names, if it is one that can be linted. */
export function shellNamed(program: string | undefined): LintShell | undefined {
  const name = program?.split(/[/\\]/).at(-1) ?? '';
  return SHELLS.get(name.replace(/\.exe$/i, ''));
}

/** The program that a command line of plain words starts, seen through `env` and `busybox`. */
export function interpreterOf(words: readonly string[]): string | undefined {
  return words.find((word) => !/(?:^|\/)(?:env|busybox)$|^-|=|^$/.test(word));
}

/** The program in the `#!` line, if the text has one. */
export function shebangOf(text: string): string | undefined {
  const line = /^\ufeff?#!(.*)/.exec(text)?.[1];
  return line === undefined ? undefined : interpreterOf(line.split(/\s+/));
}
