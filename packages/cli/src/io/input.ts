import { DEFAULT_MAX_LENGTH } from '@quahog/lexer';
import { closeSync, createReadStream, fstatSync, openSync, readSync } from 'node:fs';
import { Failure, reasonOf, type Source } from '../failure.js';
import { decode, encode, UTF_8, type Decoded } from './encoding.js';
import { warnOfBareReturns } from './line-ends.js';

export interface Input extends Source, Decoded {}

const STANDARD_INPUT = '<stdin>';
const MOST_BYTES_PER_CHARACTER = 4;
const chunk = Buffer.allocUnsafeSlow(65_536);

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
  if (path !== '-') return readFileNow(path, maxLength);
  const pieces = new Pieces(STANDARD_INPUT, maxLength);
  try {
    for await (const piece of standardInput()) pieces.add(piece);
  } catch (error) {
    throw unreadable(STANDARD_INPUT, error);
  }
  return inputOf(STANDARD_INPUT, pieces.join());
}

/** As `readFile`, without waiting for the event loop. */
export function readFileNow(path: string, maxLength?: number): Input {
  return inputOf(path === '-' ? STANDARD_INPUT : path, readBytes(path, maxLength));
}

/** The size of a pipe or device is not known ahead, so every file is read in pieces. */
export function readBytes(path: string, maxLength = DEFAULT_MAX_LENGTH): Buffer {
  const pieces = new Pieces(path, maxLength);
  let descriptor = 0;
  try {
    if (path !== '-') descriptor = openSync(encode(path), 'r');
    for (let size; (size = readSync(descriptor, chunk)) > 0;) pieces.add(Buffer.from(chunk.subarray(0, size)));
    return pieces.join();
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function inputOf(name: string, bytes: Buffer): Input {
  if (hasUtf32Mark(bytes)) throw new Failure(`${name} is UTF-32: save it as UTF-8`, { code: 'encoding' });
  return { name, ...decode(bytes) };
}

/** Keeps an endless stream from filling the memory. The library checks the exact length. */
class Pieces {
  private readonly pieces: Buffer[] = [];
  private size = 0;

  constructor(
    private readonly name: string,
    private readonly maxLength: number,
  ) {}

  add(piece: Buffer): void {
    this.pieces.push(piece);
    this.size += piece.length;
    if (this.size <= (this.maxLength + 1) * MOST_BYTES_PER_CHARACTER) return;
    throw new Failure(`${this.name} is longer than ${this.maxLength} characters (the maxLength limit)`, {
      code: 'limit',
    });
  }

  join(): Buffer {
    return Buffer.concat(this.pieces);
  }
}

function unreadable(name: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  return new Failure(`cannot read ${name}: ${reasonOf(error)}`, { code: 'unreadable' });
}

function standardInput(): AsyncIterable<Buffer> {
  // `process.stdin` takes a folder for an empty file, where a real read fails.
  // `bigint` avoids a bug of Node 20: after a plain `fstat` of a pipe, `import()` stops following symbolic links.
  return fstatSync(0, { bigint: true }).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin;
}

function hasUtf32Mark(bytes: Buffer): boolean {
  return bytes.length >= 4 && (bytes.readUInt32LE() === 0xfeff || bytes.readUInt32BE() === 0xfeff);
}
