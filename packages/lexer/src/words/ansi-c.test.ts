import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { BASH } from '../dialects/bash.js';
import { decodeAnsiC, encodeAnsiC } from './ansi-c.js';

const BODIES =
  String.raw`\a\b\e\E\f\n\r\t\v \\\'\"\? \101\7\1011 \x41\x4g\x \u00e9\u41\U0001F600\u \cA\c?\c\\ \q\8 \x{41}\x{142}c\\x{41} \xc3\xa9\360\237\230\200 a\0b`.split(
    ' ',
  );

test.skipIf(lacks('bash')).each(BODIES)("$'%s' is what bash makes of it", (body) => {
  expect(decodeAnsiC(body, BASH)).toBe(runShell('bash', `printf %s $'${body}'`).stdout.toString());
});

test('a byte that is no UTF-8 becomes the character of its number', () => {
  expect(decodeAnsiC(String.raw`\xff\xc3(`, BASH)).toBe('\xff\xc3(');
});

test('encoding is undone by decoding', () => {
  const text = fc.string({ unit: 'binary-ascii' }).map((value) => value.replaceAll('\0', 'é'));
  fc.assert(fc.property(text, (value) => decodeAnsiC(encodeAnsiC(value), BASH) === value));
});
