import { errorAt } from '@quahog/lexer';
import { readEntries } from './entries.js';

/** UTF-8, or UTF-16 with a byte-order mark, as Windows PowerShell writes it. Other bytes may stand in comments only. */
export function decode(bytes: Uint8Array): string {
  const charset = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(charset).decode(bytes);
    const damaged = readEntries(text).find(({ start, end }) => text.slice(start, end).includes('\ufffd'));
    if (!damaged) return text;
    const message = `the value of ${damaged.name} is not ${charset.toUpperCase()}; save the file as UTF-8`;
    throw errorAt('bad-env-file', message, text, damaged.start, damaged.end);
  }
}
