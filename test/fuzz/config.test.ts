import { parseEnv } from '@quahog/quote/env';
import fc from 'fast-check';
import { expand, interpolate, ShellError, split } from 'quahog';
import { describe, expect, test } from 'vitest';
import { soup } from '../support/texts.js';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 1000);
const env = { A: 'a "$A', E: '' };
const limit = expect.objectContaining({ name: 'ShellError', code: 'limit' });

const READERS = {
  braces: (text, options) => interpolate(text, env, { syntax: 'braces', ...options }),
  compose: (text, options) => interpolate(text, env, { syntax: 'compose', ...options }),
  percent: (text, options) => interpolate(text, env, { syntax: 'windows', ...options }),
  'braces in a command': (text, options) => expand(text, env, { syntax: 'braces', ...options }),
  windows: (text, options) => expand(text, env, { shell: 'windows', ...options }),
  cmd: (text, options) => expand(text, env, { shell: 'cmd', ...options }),
  'env file': (text, options) => parseEnv(`B=${text}`, { env, ...options }),
};

// prettier-ignore
const PIECES = [...'  \n\r\t$${}}%%\\""\'`^&#:-+?=AABE\ue000\ue001\ud800', '${', '${A', '${B:-', '${A}', '%A%', 'env:', '\nC=', '$C'];

function outcomeOf(read, text) {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    return error;
  }
}

describe.for(Object.entries(READERS))('%s', ([, read]) => {
  test('any text gives a result, or a coded error with its place', () => {
    const holds = fc.property(fc.oneof(soup(PIECES, 20), fc.string({ unit: 'binary' })), (text) => {
      const outcome = outcomeOf(read, text);
      if (outcome instanceof ShellError) expect(outcome.start).toBeLessThanOrEqual(text.length + 2);
      else if (!/[\ue000\ue001]/.test(text)) expect(JSON.stringify(outcome)).not.toMatch(/[\ue000\ue001]/);
    });
    fc.assert(holds, { numRuns });
  });

  test('the length of input and output is limited', () => {
    expect(() => read('a'.repeat(11), { maxLength: 10 })).toThrow(limit);
    expect(() => read('${A}%A%'.repeat(10), { maxOutput: 50 })).toThrow(limit);
  });
});

test.for(['braces', 'compose', 'braces in a command', 'env file'])('%s nests 100 deep and no deeper', (name) => {
  const nested = (depth) => `${'${U:-'.repeat(depth)}deep${'}'.repeat(depth)}`;
  expect(JSON.stringify(READERS[name](nested(100)))).toContain('"deep"');
  expect(() => READERS[name](nested(101))).toThrow(limit);
});

test('a text without a placeholder is kept whole', () => {
  const plain = soup(PIECES, 20).filter((text) => !text.includes('${'));
  fc.assert(
    fc.property(plain, (text) => READERS.braces(text) === text),
    { numRuns },
  );
});

test('split obeys maxLength for Windows too', () => {
  expect(() => split('a b', { shell: 'cmd', maxLength: 2 })).toThrow(limit);
});

describe('references in an env file', () => {
  const chain = (length, valueOf) =>
    Array.from({ length }, (_, index) => `V${index}=${valueOf(`$V${index + 1}`)}\n`).join('');

  test('that double at each step hit the limit', () => {
    expect(() => parseEnv(`${chain(60, (next) => next + next)}V60=a`)).toThrow(limit);
  });

  test('that repeat one long value hit it too', () => {
    expect(() => parseEnv(`${chain(200, (next) => next)}V200=${'a'.repeat(100_000)}`)).toThrow(limit);
  });

  test('may form a chain of any length', () => {
    expect(parseEnv(`${chain(30_000, (next) => next)}V30000=a`).V0).toBe('a');
  });
});
