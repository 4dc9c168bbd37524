import { DEFAULT_MAX_LENGTH } from '@quahog/lexer';
import { createReadStream, fstatSync, openSync } from 'node:fs';
import { Failure, reasonOf, type Source } from '../failure.js';
import { decode, encode, UTF_8, type Decoded } from './encoding.js';
import { warnOfBareReturns } from './line-ends.js';

export interface Input extends Source, Decoded {}

const STANDARD_INPUT = '<stdin>';
const MOST_BYTES_PER_CHARACTER = 4;

export function isStandardInput(argument: string | undefined): argument is undefined | '-' {
  return argument === undefined || argument === '-';
}

/** The shell text given as an argument, or else standard input. */
export async function readText(argument: string | undefined, maxLength?: number): Promise<Input> {
  if (!isStandardInput(argument)) return { name: '<argument>', text: argument, encoding: UTF_8 };
  const input = await readFile('-', maxLength);
  warnOfBareReturns(input);
  return input;
}

/** A file, or standard input for `-`. */
export async function readFile(path: string, maxLength = DEFAULT_MAX_LENGTH): Promise<Input> {
  const name = path === '-' ? STANDARD_INPUT : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of open(path)) {
      chunks.push(chunk);
      size += chunk.length;
      // The library checks the exact length. This only keeps an endless stream from filling the memory.
      if (size > (maxLength + 1) * MOST_BYTES_PER_CHARACTER) {
        throw new Failure(`${name} is longer than ${maxLength} characters (the maxLength limit)`, { code: 'limit' });
      }
    }
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure(`cannot read ${name}: ${reasonOf(error)}`, { code: 'unreadable' });
  }
  const bytes = Buffer.concat(chunks);
  if (hasUtf32Mark(bytes)) throw new Failure(`${name} is UTF-32: save it as UTF-8`, { code: 'encoding' });
  return { name, ...decode(bytes) };
}

function open(path: string): AsyncIterable<Buffer> {
  // Bun's streams take no path in bytes.
  if (path !== '-') return createReadStream('', { fd: openSync(encode(path), 'r') });
  // `process.stdin` takes a folder for an empty file, where a real read fails.
  // `bigint` avoids a bug of Node 20: after a plain `fstat` of a pipe, `import()` stops following symbolic links.
  return fstatSync(0, { bigint: true }).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin;
}

function hasUtf32Mark(bytes: Buffer): boolean {
  return bytes.length >= 4 && (bytes.readUInt32LE() === 0xfeff || bytes.readUInt32BE() === 0xfeff);
}
