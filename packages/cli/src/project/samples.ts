// A look at one end of a file, which may be too large to read whole.
import { formatOf } from '@quahog/excerpts';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decode, encode } from '../io/encoding.js';

const SHEBANG_BYTES = 256;
const YAML_BYTES = 65_536;
const HEADER_BYTES = 2048;
const TAIL_BYTES = 4096;

/** A file's bytes if they have been read, or else its path. */
export type Sampled = Buffer | string;

/** Enough of a file to tell its kind: a shebang, or all of most YAML files. */
export function headOf(path: string): string {
  return decode(sampleOf(path, formatOf(path) === 'yaml' ? YAML_BYTES : SHEBANG_BYTES, 'start')).text;
}

/** Enough of a file to hold the comments that say where it comes from. */
export function headerOf(file: Sampled): string {
  return decode(sampleOf(file, HEADER_BYTES, 'start')).text;
}

/** Whether binary data follows the script, as in a self-extracting installer. */
export function hasPayload(file: Sampled): boolean {
  if (!sampleOf(file, TAIL_BYTES, 'end').includes(0)) return false;
  return decode(sampleOf(file, SHEBANG_BYTES, 'start')).encoding.charset === 'utf-8';
}

/** Empty for a file that cannot be opened. */
function sampleOf(file: Sampled, length: number, side: 'start' | 'end'): Buffer {
  if (typeof file !== 'string') return side === 'start' ? file.subarray(0, length) : file.subarray(-length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(encode(file), 'r');
    const sample = Buffer.allocUnsafe(length);
    const position = side === 'start' ? 0 : Math.max(0, fstatSync(descriptor).size - length);
    return sample.subarray(0, readSync(descriptor, sample, 0, length, position));
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
