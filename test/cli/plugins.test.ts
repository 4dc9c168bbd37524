import { expect, test } from 'vitest';
import { JSON_FORMAT, lintIn, rulesOf } from './project.js';

const rules = (body) => `{ rules: { own: { check({ script, report }) { ${body} } } } }`;
const REPORTS = rules("report(script, 'found')");

test('--plugin loads an ES module or a CommonJS one, and the config may set its rules', () => {
  const files = {
    'a.mjs': `export default ${REPORTS}`,
    'b.cjs': `module.exports = ${REPORTS.replace('own', 'other')}`,
    'quahog.config.json': '{"rules":{"own":"error"},"patterns":{"third":{"match":"a","message":"b"}}}',
    'a.sh': 'a',
  };
  const result = lintIn(files, ['--plugin', 'a.mjs', '--plugin', 'b.cjs', ...JSON_FORMAT]);
  expect(rulesOf(result).sort()).toEqual(['a.sh other', 'a.sh own', 'a.sh third']);
  expect(lintIn(files)).toMatchObject({ status: 2, stderr: expect.stringMatching(/json:1:11: .*"own"[^]*--plugin/) });
});

test('a rule that throws is named, with the command and its own line, and the other files go on', () => {
  const plugin = `export default ${rules("\nif (script.start + script.end > 5) throw new Error('oops');")}`;
  const files = { 'a.mjs': plugin, Dockerfile: 'FROM a\nRUN long enough\n', 'b.sh': 'rm $1' };
  const { status, stdout, stderr } = lintIn(files, ['--plugin', 'a.mjs']);
  expect(stderr).toMatch(/^quahog: Dockerfile:2:5: the rule own failed: oops \[rule-failed\]\n[^]*a\.mjs:2:/);
  expect([status, stdout]).toEqual([2, expect.stringContaining('b.sh:1:4:')]);
});

test.each([
  [undefined, /no such file/],
  ['export default {', /Unexpected end/],
  ['export default {}', /must export \{ rules/],
  ['export const rules = { a: 1 }', /must have a check function/],
])('refuses the plugin %j', (code, message) => {
  const result = lintIn(code ? { 'a.mjs': code } : {}, ['--plugin', 'a.mjs']);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(result.stderr).toContain('cannot load the plugin a.mjs');
});
