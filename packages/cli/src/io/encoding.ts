import { isUtf8 } from 'node:buffer';

/** How a text was stored. `utf-8` also covers bytes that are not UTF-8, such as those of a legacy code page. */
export interface Encoding {
  charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  byteOrderMark: boolean;
}

export interface Decoded {
  /** Without the byte-order mark. A byte that is not UTF-8 stands in it as a stray byte: see `STRAY_BYTE`. */
  text: string;
  encoding: Encoding;
}

export const UTF_8: Encoding = { charset: 'utf-8', byteOrderMark: false };

/** A byte from 0x80 up that is not UTF-8 is kept as U+DC80 and up: half a surrogate pair, which UTF-8 never yields. */
export const STRAY_BYTE = /[\udc80-\udcff]/u;
const STRAY_BYTE_BASE = 0xdc00;

const BYTE_ORDER_MARK = '\ufeff';

/** Reads any bytes as text. `encode` gives the same bytes back. */
export function decode(bytes: Uint8Array): Decoded {
  const buffer = asBuffer(bytes);
  const charset = detectCharset(buffer);
  const text =
    charset === 'utf-8'
      ? decodeUtf8(buffer)
      : (charset === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer).toString('utf16le');
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding: { charset, byteOrderMark } };
}

export function encode(text: string, { charset, byteOrderMark }: Encoding = UTF_8): Buffer {
  const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (charset === 'utf-8') return encodeUtf8(marked);
  const bytes = Buffer.from(marked, 'utf16le');
  return charset === 'utf-16be' ? bytes.swap16() : bytes;
}

/** For bytes that carry no mark of their encoding, such as an argument. */
export function decodeUtf8(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  if (isUtf8(buffer)) return buffer.toString();
  let text = '';
  let runStart = 0;
  for (let at = 0; at < buffer.length;) {
    const lead = buffer.readUInt8(at);
    const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (length === 1 || isUtf8(buffer.subarray(at, at + length))) {
      at += length;
    } else {
      text += buffer.toString('utf8', runStart, at) + String.fromCharCode(STRAY_BYTE_BASE + lead);
      runStart = ++at;
    }
  }
  return text + buffer.toString('utf8', runStart);
}

/** The byte that a match of `STRAY_BYTE` stands for. */
export function strayByteValue(character: string): number {
  return character.charCodeAt(0) - STRAY_BYTE_BASE;
}

function encodeUtf8(text: string): Buffer {
  if (!STRAY_BYTE.test(text)) return Buffer.from(text);
  const bytes = Buffer.alloc(Buffer.byteLength(text));
  let length = 0;
  text.split(new RegExp(`(${STRAY_BYTE.source})`, 'u')).forEach((piece, index) => {
    if (index % 2) bytes[length++] = strayByteValue(piece);
    else length += bytes.write(piece, length);
  });
  return bytes.subarray(0, length);
}

function detectCharset(bytes: Buffer): Encoding['charset'] {
  if (bytes.length === 0 || bytes.length % 2) return 'utf-8';
  if (bytes.readUInt16LE() === 0xfeff) return 'utf-16le';
  if (bytes.readUInt16BE() === 0xfeff) return 'utf-16be';
  return unmarkedUtf16(bytes) ?? 'utf-8';
}

/** In UTF-16 every ASCII character has a zero byte on the same side. Other text has no zero bytes at all. */
function unmarkedUtf16(bytes: Buffer): Encoding['charset'] | undefined {
  if (!bytes.includes(0)) return undefined;
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let at = 0; at < bytes.length; at += 2) {
    if (bytes[at] === 0 && bytes[at + 1] === 0) return undefined;
    if (bytes[at] === 0) zeroFirst++;
    if (bytes[at + 1] === 0) zeroSecond++;
  }
  const half = bytes.length / 4;
  if (zeroSecond > half) return 'utf-16le';
  return zeroFirst > half ? 'utf-16be' : undefined;
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
