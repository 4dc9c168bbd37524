import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode } from './encoding.js';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');

describe('decode', () => {
  it.each([
    ['', '', 'utf-8', false],
    ['61 c3a9', 'aé', 'utf-8', false],
    ['efbbbf 61', 'a', 'utf-8', true],
    ['efbbbf efbbbf', '\ufeff', 'utf-8', true],
    ['fffe 6100 3dd8 00de', 'a😀', 'utf-16le', true],
    ['feff 0061 d83d de00', 'a😀', 'utf-16be', true],
    ['6c00 7300 e565', 'ls日', 'utf-16le', false],
    ['006c 0073 65e5', 'ls日', 'utf-16be', false],
    ['6c73 00 6c73 00', 'ls\0ls\0', 'utf-8', false],
    ['61 e9 20 c3a9', 'a\udce9 é', 'utf-8', false],
    // An overlong form, an encoded surrogate and a sequence cut short are not UTF-8.
    ['c0af edb280 e697', '\udcc0\udcaf\udced\udcb2\udc80\udce6\udc97', 'utf-8', false],
  ])('reads %s', (hex, text, charset, byteOrderMark) => {
    expect(decode(bytes(hex))).toEqual({ text, encoding: { charset, byteOrderMark } });
  });
});

describe('encode', () => {
  it('gives back any bytes that were decoded', () => {
    const piece = fc.oneof(
      fc.constantFrom('fffe', 'feff', 'efbbbf', '00', '6100', '0061', 'f09f9280', 'efbfbd').map(bytes),
      fc.uint8Array({ maxLength: 4 }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const original = Buffer.concat(pieces);
        const { text, encoding } = decode(original);
        expect(encode(text, encoding).toString('hex')).toBe(original.toString('hex'));
      }),
      { numRuns: 2000 },
    );
  });

  it('does not take the second half of an emoji for a stray byte', () => {
    expect(encode('💀\udc80')).toEqual(bytes('f09f9280 80'));
  });
});
