import { encode } from './encoding.js';

/**
 * Writes to standard output, with stray bytes as the bytes they stand for. A pipe takes its data later, so a
 * subcommand sets `process.exitCode` and returns: `process.exit` would cut the output short.
 */
export function writeOutput(data: string | Uint8Array): void {
  process.stdout.write(typeof data === 'string' ? encode(data) : data);
}
