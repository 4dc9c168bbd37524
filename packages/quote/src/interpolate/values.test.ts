import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { interpolateValues } from './values.js';

const env = { A: 'a"\n' };
const limit = expect.objectContaining({ code: 'limit' });

test('strings are filled in, in a copy, and all else stays', () => {
  const date = new Date(0);
  const config = {
    $A: ['$A', 1, null, true, date],
    map: new Map([['$A', '$A']]),
    other: runInNewContext('({ b: "$A" })'),
  };
  const copy = interpolateValues(config, env);
  expect(copy).toEqual({ $A: [env.A, 1, null, true, date], map: new Map([['$A', env.A]]), other: { b: env.A } });
  expect(config.$A[0]).toBe('$A');
  expect(interpolateValues('%a%', env, { syntax: 'windows' })).toBe(env.A);
});

test('__proto__ is a key like any other', () => {
  const copy = interpolateValues(JSON.parse('{"__proto__":{"b":"$A"}}'), { A: 'a' });
  expect([JSON.stringify(copy), copy.b]).toEqual(['{"__proto__":{"b":"a"}}', undefined]);
});

test('shared and circular objects stay so', () => {
  let shared = ['$A'];
  for (let level = 0; level < 60; level++) shared = [shared, shared];
  const config = { shared };
  config.self = config;
  const copy = interpolateValues(config, env);
  expect([copy.self === copy, copy.shared[0] === copy.shared[1], copy === config]).toEqual([true, true, false]);
});

test('an error names the path, and gives each unset name with its own', () => {
  expect(() => interpolateValues({ db: [{ 'a b': '${B:?}' }] }, env)).toThrow(
    expect.objectContaining({ code: 'unset-variable', message: 'db[0]["a b"]: B is not set' }),
  );
  expect(() => interpolateValues({ a: '$A', b: '$B', c: ['$C$B'] }, env, { unset: 'error' })).toThrow(
    'b: B is not set; c[0]: C is not set',
  );
});

test('tilde expands only a tilde that is written at the start', () => {
  const options = { tilde: true };
  const texts = ['~', '~/$A b', '~\\a', '~kim/a', 'a ~/b', '$T'];
  expect(interpolateValues(texts, { HOME: '/$A', A: 'a', T: '~/' }, options)).toEqual([
    '/$A',
    '/$A/a b',
    '/$A\\a',
    '~kim/a',
    'a ~/b',
    '~/',
  ]);
  expect([{ USERPROFILE: 'C:' }, {}].map((env) => interpolateValues('~/a', env, options))).toEqual(['C:/a', '~/a']);
  expect(() => interpolateValues(['~'], {}, { ...options, unset: 'error' })).toThrow('[0]: HOME is not set');
  expect(interpolateValues('~', { HOME: '/h' })).toBe('~');
});

test('the limits hold for the whole value', () => {
  expect(() => interpolateValues(['$A', '$A'], env, { maxOutput: 5 })).toThrow(limit);
  expect(interpolateValues([['a']], env, { maxDepth: 2 })).toEqual([['a']]);
  expect(() => interpolateValues([[['a']]], env, { maxDepth: 2 })).toThrow(limit);
});
