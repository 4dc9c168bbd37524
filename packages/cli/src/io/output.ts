import { encode } from './encoding.js';

/**
 * Writes to standard output, with stray bytes as the bytes they stand for. A pipe takes its data later, so a
 * subcommand sets `process.exitCode` and returns: `process.exit` would cut the output short.
 */
export function writeOutput(data: string | Uint8Array): void {
  process.stdout.write(typeof data === 'string' ? encode(data) : data);
}

/** One line of JSON. Many readers of JSON replace half a surrogate pair, so a stray byte earns a warning. */
export function writeJson(value: unknown): void {
  const json = JSON.stringify(value);
  // `stringify` escapes only lone surrogates. Each escape is matched in turn, so that `\\udce9` is not taken for one.
  for (const [, byte] of json.matchAll(/\\(?:\\|udc([89a-f].))/g)) {
    if (byte === undefined) continue;
    warn(`the input is not UTF-8: its byte 0x${byte.toUpperCase()} is written as \\udc${byte}, and others likewise`);
    break;
  }
  writeOutput(`${json}\n`);
}

export function warn(message: string): void {
  process.stderr.write(`quahog: warning: ${message}\n`);
}
