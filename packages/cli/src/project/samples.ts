// A look at one end of a file, which may be too large to read whole.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { decode, encode } from '../io/encoding.js';

const SHEBANG_BYTES = 256;
const HEADER_BYTES = 2048;
const TAIL_BYTES = 4096;

/** Enough of a file to hold a shebang. */
export function headOf(path: string): string {
  return decode(sampleOf(path, SHEBANG_BYTES, 'start')).text;
}

/** Enough of a file to hold the comments that say where it comes from. */
export function headerOf(path: string): string {
  return decode(sampleOf(path, HEADER_BYTES, 'start')).text;
}

/** Whether binary data follows the script, as in a self-extracting installer. */
export function hasPayload(path: string): boolean {
  const isUtf16 = decode(sampleOf(path, SHEBANG_BYTES, 'start')).encoding.charset !== 'utf-8';
  return !isUtf16 && sampleOf(path, TAIL_BYTES, 'end').includes(0);
}

export function isRegularFile(path: string): boolean {
  try {
    // `bigint` is for the same bug of Node 20 as in `readFile`.
    return statSync(encode(path), { bigint: true }).isFile();
  } catch {
    return false;
  }
}

/** Empty for a file that cannot be opened. */
function sampleOf(path: string, length: number, side: 'start' | 'end'): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(encode(path), 'r');
    const sample = Buffer.alloc(length);
    const position = side === 'start' ? 0 : Math.max(0, fstatSync(descriptor).size - length);
    return sample.subarray(0, readSync(descriptor, sample, 0, length, position));
  } catch {
    return Buffer.alloc(0);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
