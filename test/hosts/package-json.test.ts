import { expect, test } from 'vitest';
import { lintFile } from '@quahog/lint';
import { shellOf, snippetsOf, testSamples } from './samples.js';

testSamples('package.json', [
  String.raw`{ "name": "$a", "scripts": { "a": "echo \"\u00e9\\n\" «\u0024b»", "b": "«[[ a ]]»", "c": 1 } }`,
  '{ "scripts": { "//": "don\'t", "#a": "(", "_a_note": "(", "a:win32": "if exist a (b)", "a": "tag v$npm_package_version" }, "config": { "a": "b $c" } }',
  '{ "scripts": { "a": "=== Build (fast) ===", "b": "/* don\'t */" } }',
  '{ "scripts": { "a": "git log >log; npm run build >build; sort a >«a»" } }',
  '{ "scripts": { "a": "prettier *.{js,ts} && rm «a.{js,ts}»" } }',
]);

const manifest = (fields) => JSON.stringify({ scripts: { a: 'source ./a && mocha test/**/*.js' }, ...fields });
const rulesIn = (text, options) => lintFile(text, 'package.json', options).map(({ rule }) => rule);

test.each([
  [{}, ['sh-source', 'unquoted-globstar']],
  [{ packageManager: 'yarn@1.22.22' }, ['sh-source', 'unquoted-globstar']],
  [{ packageManager: 'pnpm@10.0.0' }, ['sh-source', 'unquoted-globstar']],
  [{ packageManager: 7, devEngines: null, volta: [] }, ['sh-source', 'unquoted-globstar']],
  [{ packageManager: 'yarn@4.1.0+sha224.abc' }, []],
  [{ packageManager: 'yarn@10.0.0' }, []],
  [{ devEngines: { packageManager: { name: 'yarn', version: '^3.2' } } }, []],
  [{ volta: { yarn: '4.0.0' } }, []],
  [{ packageManager: 'bun@1.2.0' }, ['unquoted-globstar']],
])('the shell under %j', (fields, rules) => expect(rulesIn(manifest(fields))).toEqual(rules));

test('the project outranks the manifest, and the user outranks both', () => {
  const text = manifest({ packageManager: 'yarn@4.1.0' });
  expect(rulesIn(text, { scriptShell: 'bash' })).toEqual(['unquoted-globstar']);
  expect(rulesIn(text, { scriptShell: 'bun-shell', shell: 'sh' })).toEqual(['sh-source', 'unquoted-globstar']);
  expect(rulesIn(manifest({}), { scriptShell: 'other' })).toEqual([]);
  expect(() => rulesIn(text, { scriptShell: 'zsh' })).toThrow(TypeError);
});

test('a script named for Windows can be edited, but is not taken for sh', () => {
  const text = JSON.stringify({ scripts: { 'build:win': 'npm run build', build: 'tsc' } });
  expect(snippetsOf(text, 'package.json').map(shellOf)).toEqual(['foreign', 'sh']);
});

test('npm passes on the keys of config', () => {
  const [{ start }] = snippetsOf(manifest({ config: { flags: '-a -b' } }), 'package.json');
  expect(start.valuesOf('npm_package_config_flags')).toEqual(['-a -b']);
});
