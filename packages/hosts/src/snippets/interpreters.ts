import { startedWith } from '@quahog/semantic';
import type { LintShell, Shell } from './snippet.js';

const SHELLS = new Map<string, LintShell>([
  ['bash', 'bash'],
  ['sh', 'sh'],
  ['dash', 'sh'],
  ['ash', 'sh'],
]);

function nameOf(program = ''): string {
  return (program.split(/[/\\]/).at(-1) ?? '').replace(/\.exe$/i, '');
}

/** The shell that a path such as `/bin/sh` or `C:\Git\bin\bash.exe` names, if it is one that can be linted. */
export function shellNamed(program: string | undefined): LintShell | undefined {
  return SHELLS.get(nameOf(program));
}

/** A shell as a line such as `/usr/bin/env bash -e` starts it. */
export interface StartedShell {
  options: readonly string[];
  /** Absent for the name `sh`, behind which each system has a program of its own choice. */
  program: Shell | undefined;
}

/**
 * The shell in a line that says what runs a script: a shebang, a Dockerfile's `SHELL` or a workflow's `shell`.
 * Such a line has no other purpose, so whatever stands before a shell's name is a wrapper.
 */
export function shellStartedBy(words: readonly string[]): StartedShell | undefined {
  const index = words.findIndex((word) => shellNamed(word));
  if (index < 0) return undefined;
  const name = nameOf(words[index]);
  const isBusyBox = name === 'ash' || nameOf(words[index - 1]) === 'busybox';
  const program = isBusyBox ? 'ash' : name === 'sh' ? undefined : shellNamed(name);
  return { program, options: startedWith(words.slice(index + 1)) };
}

/** The words of the `#!` line, if the text has one. */
export function shebangWordsOf(text: string): string[] | undefined {
  return /^\ufeff?#![ \t]*(\S.*)/.exec(text)?.[1]?.split(/\s+/);
}

/** The shell that the `#!` line names, or else its first word. */
export function shebangOf(text: string): string | undefined {
  const words = shebangWordsOf(text) ?? [];
  return words.find((word) => shellNamed(word)) ?? words[0];
}
