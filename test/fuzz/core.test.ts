import fc from 'fast-check';
import { describe, test } from 'vitest';
import { anyScript, anyText, damagedScript } from '../support/texts.js';
import { PROPERTIES } from './properties.js';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 300);

/** Texts that have broken one of the properties. */
const COUNTER_EXAMPLES = [
  '# \0\udce9',
  '(#',
  '>#',
  '<<-E\nE\\\n',
  '{\\\n(',
  'for x a= done',
  'a b\\\n[',
  'function ?\n{ a; }',
  '>&-#',
  '<<"${a:-"E"}"\nx\n${a:-E}\nb',
  '<<${a:-"E"}\nE\n',
  'ps <pid>',
  'for (;;)); do a; done',
  'a((1))',
  'case\n>',
  '"${a[^ ',
  '(a)b c=',
  'for x f done',
  'a \ufeff',
  '<<E\n$\\',
  "<<''$a\n",
];

describe.each(Object.entries(PROPERTIES))('%s', (_, holds) => {
  test('on known counter-examples', () => COUNTER_EXAMPLES.forEach((source) => holds(source)));
  test('on any text', () => fc.assert(fc.property(anyText, holds), { numRuns: numRuns * 5 }));
  test('on scripts', () => fc.assert(fc.property(fc.oneof(anyScript, damagedScript), holds), { numRuns }));
});
