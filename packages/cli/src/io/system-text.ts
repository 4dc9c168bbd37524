// Node reads arguments and variables as UTF-8, and turns every other byte into U+FFFD. A file name or a password
// changed in that way is a different one, so the bytes are fetched again from the kernel, or the text is refused.
import { readFileSync } from 'node:fs';
import { Failure } from '../failure.js';
import { decodeUtf8 } from './encoding.js';

/** The entries of a list that the process was started with, or none where the system does not tell. */
export type StartupList = (name: 'cmdline' | 'environ') => Buffer[];

/** The arguments after the script's name, with stray bytes for what is not UTF-8. */
export function exactArguments(args: string[] = process.argv.slice(2), list: StartupList = procList): string[] {
  if (!args.some(mayBeDamaged)) return args;
  // Node's own options come before the script's, so the two lists agree from the end.
  const originals = list('cmdline').slice(-args.length);
  return args.map((arg, index) => (mayBeDamaged(arg) ? restore(arg, originals[index], `the argument "${arg}"`) : arg));
}

/** A variable of the environment, with stray bytes for what is not UTF-8. */
export function exactVariable(name: string, list: StartupList = procList): string | undefined {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (value === undefined || !mayBeDamaged(value)) return value;
  const prefix = `${name}=`;
  const entry = list('environ').find((bytes) => bytes.toString('latin1', 0, prefix.length) === prefix);
  return restore(value, entry?.subarray(prefix.length), `the value of ${name}`);
}

/** Windows hands over text, not bytes, so U+FFFD there is what the user wrote. */
function mayBeDamaged(text: string): boolean {
  return process.platform !== 'win32' && text.includes('\ufffd');
}

function restore(text: string, original: Buffer | undefined, what: string): string {
  if (original?.toString() === text) return decodeUtf8(original);
  throw new Failure(`${what} seems not to be UTF-8, and this system does not give its bytes`, { code: 'encoding' });
}

function procList(name: 'cmdline' | 'environ'): Buffer[] {
  try {
    const entries = readFileSync(`/proc/self/${name}`, 'latin1').split('\0').slice(0, -1);
    return entries.map((entry) => Buffer.from(entry, 'latin1'));
  } catch {
    return [];
  }
}
