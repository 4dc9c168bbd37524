import Ajv from 'ajv';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { expectKnownRules, ruleSetOf } from '../linter/rule-set.js';
import { readConfig } from './config.js';

const schema = JSON.parse(readFileSync(new URL('../../../../quahog.schema.json', import.meta.url), 'utf8'));
const validate = new Ajv({ strict: true, strictTypes: false }).compile(schema);
const folder = mkdtempSync(join(tmpdir(), 'quahog-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** The text that the error points at, or `undefined` for a config that is accepted. */
function culpritIn(text) {
  writeFileSync(join(folder, 'config.json'), text);
  try {
    const config = readConfig(join(folder, 'config.json'));
    expectKnownRules(config, ruleSetOf(config, {}));
    return undefined;
  } catch ({ details: { code, place } }) {
    expect(code).toBe('bad-config');
    return text.slice(place.start, place.end);
  }
}

const pattern = (fields) => ({ patterns: { a: { match: 'a {{b}}', message: 'c', ...fields } } });

test.each([
  [{}, undefined],
  [
    {
      $schema: './node_modules/quahog/quahog.schema.json',
      rules: { backquotes: 'off', a: 'error' },
      ignore: ['vendor'],
      overrides: [{ files: ['old/'], shell: 'sh', rules: { a: 'warning' } }],
      commands: [{ files: ['a.yml'], keys: { 'a.*': 'split' } }],
      ...pattern({ fix: 'd {{b}}', severity: 'off' }),
    },
    undefined,
  ],
  [[], '[]'],
  [{ rule: {} }, '"rule"'],
  [{ rules: { backquotes: 'warn' } }, '"warn"'],
  [{ ignore: 'a' }, '"a"'],
  [{ ignore: [1] }, '1'],
  [{ overrides: [{ shell: 'sh' }] }, '{"shell":"sh"}'],
  [{ overrides: [{ files: [], shell: 'zsh' }] }, '"zsh"'],
  [{ commands: [{ files: [] }] }, '{"files":[]}'],
  [{ commands: [{ files: [], keys: { a: 'cmd' } }] }, '"cmd"'],
  [{ plugins: ['a.js'] }, '"plugins"'],
  [{ patterns: { a: { match: 'a' } } }, '{"match":"a"}'],
  [{ patterns: { 'a b': { match: 'a', message: 'b' } } }, '"a b"'],
  [{ patterns: { all: { match: 'a', message: 'b' } } }, '"all"'],
  [pattern({ severity: 1 }), '1'],
])('the command and the schema agree on %j', (config, culprit) => {
  expect(culpritIn(JSON.stringify(config))).toBe(culprit);
  expect(validate(config)).toBe(culprit === undefined);
});

test.each([
  ['{"rules":{"backquote":"off"}}', '"backquote"'],
  ['{"rules":{"__proto__":"off"}}', '"__proto__"'],
  ['{"rules":{},}', '}'],
  [JSON.stringify(pattern({ match: 'a |' })), '"a |"'],
  [JSON.stringify(pattern({ fix: 'd {{e}}' })), '"d {{e}}"'],
])('points at what the schema cannot see in %s', (text, culprit) => expect(culpritIn(text)).toBe(culprit));
