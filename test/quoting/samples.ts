import fc from 'fast-check';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

/** Every byte but NUL: alone, repeated and between letters. */
export const everyByte = range(1, 255).flatMap((byte) => [
  Buffer.of(byte),
  Buffer.alloc(4, byte),
  Buffer.of(0x71, byte, 0x7a),
]);

export const everyAsciiCharacter = everyByte.filter((bytes) => Math.max(...bytes) < 128).map(String);

export const randomBytes = Buffer.from(
  fc.sample(fc.uint8Array({ min: 1, minLength: 16_384, maxLength: 16_384 }), 1)[0],
);

/** Text that is dense in the given pieces. */
export const soup = (pieces, count) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 8 }), count);

export const syntax = (count) => soup([...' \t\n\r\'\'""\\\\$`!*?[]{},~#=%^&|;<>()+@:-qz1é雪😀\u00a0\u2028'], count);

/** Any code points but NUL. */
export const unicode = (count) =>
  fc
    .sample(fc.string({ unit: 'binary', minLength: 1 }), count)
    .concat(fc.sample(fc.string({ unit: 'grapheme', minLength: 1 }), count))
    .filter((text) => !text.includes('\0'));

/** Words that expand, though each of their characters is harmless somewhere else. */
export const expansions =
  `~ ~root ~+ a=~ a=b:~ a:~/b =sh a==sh a=b:=sh %self a#b {a,b} {1..3} !! ^a^b $HOME x~1 a==`.split(' ');
