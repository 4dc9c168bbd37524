/**
 * Bytes above 127 pass through the text engine as private-use characters from here on. Those are invisible, so they
 * always land inside quotes, and their low eight bits are the byte.
 */
const PRIVATE_USE = 0xe000;

/** Unlike `instanceof`, this knows an array from another realm, such as a Buffer under Jest. */
export function isBytes(value: unknown): value is Uint8Array {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Uint8Array]';
}

export function bytesToText(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte < 128 ? byte : PRIVATE_USE + byte);
  return text;
}

export function textToBytes(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}
