import { encode } from './encoding.js';
import { progress } from './progress.js';

const CHUNK_LENGTH = 65_536;

/**
 * Writes to standard output, with stray bytes as the bytes they stand for. A pipe takes its data later, so a
 * subcommand sets `process.exitCode` and returns: `process.exit` would cut the output short.
 */
export function writeOutput(data: string | Uint8Array): void {
  process.stdout.write(typeof data === 'string' ? encode(data) : data);
}

/** Writes the pieces that `produce` gives, a chunk at a time, so that a large output is never one string. */
export function writeInChunks(produce: (write: (piece: string) => void) => void): void {
  let chunk = '';
  produce((piece) => {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) return;
    writeOutput(chunk);
    chunk = '';
  });
  writeOutput(chunk);
}

/** One line of JSON. */
export function writeJson(value: unknown): void {
  const json = JSON.stringify(value);
  warnOfStrayByte(json);
  writeOutput(`${json}\n`);
}

/** Many readers of JSON replace half a surrogate pair, so a stray byte earns a warning. Tells whether there is one. */
export function warnOfStrayByte(json: string): boolean {
  // `stringify` escapes only lone surrogates. Each escape is matched in turn, so that `\\udce9` is not taken for one.
  for (const [, byte] of json.matchAll(/\\(?:\\|udc([89a-f].))/g)) {
    if (byte === undefined) continue;
    warn(`the input is not UTF-8: its byte 0x${byte.toUpperCase()} is written as \\udc${byte}, and others likewise`);
    return true;
  }
  return false;
}

export function warn(message: string): void {
  progress.clear();
  process.stderr.write(`quahog: warning: ${message}\n`);
}
