import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOf, inProject, JSON_FORMAT, lintIn, rulesOf, scripts } from './project.js';

const CHECK = { command: 'check' };
const STYLE = 'echo "`date`"\n';
const BUG = 'pip install a>=1\n';
const checkIn = (files, args = []) => lintIn(files, [...args, ...JSON_FORMAT], CHECK);
const config = (settings) => ({ 'quahog.config.json': JSON.stringify(settings) });

test('reports only the findings of correctness, and fails only on them', () => {
  expect([checkIn({ 'a.sh': STYLE }).status, lintIn({ 'a.sh': STYLE }).status]).toEqual([0, 1]);
  const result = checkIn({ 'a.sh': STYLE + BUG });
  expect(result.status).toBe(1);
  expect(filesOf(result)[0].diagnostics).toMatchObject([{ rule: 'version-redirect', category: 'correctness' }]);
});

test("reports a project's own rules, unless they name another category", () => {
  const patterns = { own: { match: 'ls', message: 'no' }, habit: { match: 'ls', message: 'no', category: 'style' } };
  const plugin = "export default { rules: { coded: { check({ script, report }) { report(script, 'no'); } } } }";
  const result = checkIn({ 'a.sh': 'ls', 'a.mjs': plugin, ...config({ patterns }) }, ['--plugin', 'a.mjs']);
  expect(rulesOf(result).sort()).toEqual(['a.sh coded', 'a.sh own']);
});

test('reports any rule that is set to error', () => {
  const rulesWith = (backquotes) => rulesOf(checkIn({ 'a.sh': STYLE, ...config({ rules: { backquotes } }) }));
  expect([rulesWith('error'), rulesWith('warning')]).toEqual([['a.sh backquotes'], []]);
});

test('leaves out fixtures and vendored code, unless they are named', () => {
  const files = { 'test/fixtures/a.sh': BUG, 'vendor/a.sh': BUG, 'test/a.sh': BUG };
  expect(rulesOf(checkIn(files))).toEqual(['test/a.sh version-redirect']);
  expect(rulesOf(checkIn(files, ['vendor/a.sh']))).toEqual(['vendor/a.sh version-redirect']);
  expect(rulesOf(checkIn(files, ['--ignore-unknown', 'vendor/a.sh']))).toEqual([]);
});

test('sees the whole repository from any folder, and files that the config ignores', () => {
  const files = {
    'web/package.json': scripts('make -C .. dsit'),
    Makefile: 'dist:\n',
    ...config({ ignore: ['Makefile'] }),
  };
  expect(rulesOf(lintIn(files, JSON_FORMAT, { ...CHECK, cwd: 'web' }))).toEqual(['package.json missing-target']);
});

test('the summary of lint counts the likely bugs', () => {
  expect(lintIn({ 'a.sh': STYLE + BUG }).stdout).toMatch(/1 is a likely bug[^]*quahog check[^]*--update-baseline/);
  expect(lintIn({ 'a.sh': STYLE }).stdout).toContain('None is a likely bug');
  expect(lintIn({ 'a.sh': BUG }, [], CHECK).stdout).not.toContain('likely bug');
});

test('--update-baseline only adds, so that it keeps the entries of lint', () => {
  inProject({ 'a.sh': STYLE }, (lint, root) => {
    const entries = () =>
      JSON.parse(readFileSync(join(root, 'quahog-baseline.json'), 'utf8')).findings.map(({ rule, count }) => [
        rule,
        count,
      ]);
    lint(['--update-baseline']);
    writeFileSync(join(root, 'a.sh'), STYLE + BUG);
    lint(['--update-baseline'], CHECK);
    lint(['--update-baseline'], CHECK);
    expect(entries()).toEqual([
      ['backquotes', 1],
      ['version-redirect', 1],
    ]);
    expect([lint([], CHECK).status, lint().status]).toEqual([0, 0]);
  });
});
