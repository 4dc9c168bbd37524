import { quote } from '@quahog/quote/quoting';
import { lacks, runShell } from '../support/programs.js';

const POSIX = ['bash', 'bash --posix', 'dash', 'busybox sh', 'ksh', 'mksh', 'posh', 'yash', 'zsh -f'];

export const SHELLS = [
  ...POSIX.map((command) => ({ command, shell: 'posix', styles: ['minimal', 'single', 'shortest'] })),
  { command: 'fish --no-config', shell: 'fish', styles: ['minimal'] },
  { command: 'tcsh -f', shell: 'csh', styles: ['minimal'] },
].map((entry) => ({ ...entry, absent: lacks(entry.command.split(' ')[0]) }));

/** What to send through a shell, of values given as bytes: yash refuses a script that is not text in its locale. */
export const heldBy = (command, values) =>
  command === 'yash' ? values.filter((bytes) => bytes.every((byte) => byte < 128)) : values;

/** One character for each byte, so that bytes compare and print as strings do. */
export const latin1 = (value) => Buffer.from(value).toString('latin1');

/** `[value, word]` in Latin-1 for each distinct way in which the shell's styles spell a value. */
export const spellings = (values, { shell, styles }) =>
  values.flatMap((value) =>
    [...new Set(styles.map((style) => latin1(quote(value, { shell, style }))))].map((word) => [latin1(value), word]),
  );

/** Runs lines given in Latin-1, and returns the NUL-terminated fields that they print. */
export function printedFields(command, lines, env) {
  const { stdout } = runShell(command, Buffer.from(lines.join('\n') + '\n', 'latin1'), env);
  return latin1(stdout).split('\0').slice(0, -1);
}

export const inBatches = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
