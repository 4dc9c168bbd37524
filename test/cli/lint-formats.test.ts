import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { inProject, lintIn, scripts } from './project.js';
import { bash, CLI } from './run.js';

const SARIF_SCHEMA = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

describe('formats', () => {
  const odd = { 'a b,c:%é\n::x\x1b.sh': 'x\necho "${%0A\x1b[2J}"\n' };

  test('text has a frame, and colour only when asked', () => {
    const files = { 'package.json': scripts('echo "a" $b') };
    expect(lintIn(files).stdout.split('\n').slice(1, 3)).toEqual([
      ' 1 | {"scripts":{"a":"echo \\"a\\" $b"}}',
      '   |                             ^^',
    ]);
    expect(lintIn(files, [], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\x1b[33m^^');
  });

  test.each(['text', 'json', 'sarif', 'github', 'gitlab'])('%s passes no control character on', (format) => {
    const { stdout, status } = lintIn(odd, ['--format', format]);
    expect([status, stdout.includes('\x1b'), stdout.includes('\n::x')]).toEqual([1, false, false]);
  });

  test('github escapes what its commands would read as syntax', () => {
    const { stdout } = lintIn(odd, ['--format', 'github']);
    expect(stdout).toMatch(
      /^::error file=a b%2Cc%3A%25é%0A%3A%3Ax<ESC>\.sh,line=2,endLine=2,col=7,endColumn=16,title=syntax-error::.*%250A.*\n$/,
    );
  });

  test('text draws a frame for every finding', () => {
    const { stdout } = lintIn({ 'a.sh': 'ls $a\n'.repeat(300) }, []);
    expect(stdout).toContain(' 300 | ls $a\n     |    ^^\n');
  });

  test('sarif doubles the braces of every text, as its section 3.11.5 asks', () => {
    const { rules } = JSON.parse(lintIn({}, ['--format', 'sarif']).stdout).runs[0].tool.driver;
    const { shortDescription, fullDescription, help } = rules.find(({ id }) => id === 'sh-brace-expansion');
    for (const { text } of [shortDescription, fullDescription, help]) expect(text).toContain('{{a,b}}');
  });

  test('sarif has URIs, regions and the files that failed', () => {
    const {
      version,
      runs: [run],
    } = JSON.parse(lintIn({ ...odd, 'package.json': '{' }, ['--format', 'sarif']).stdout);
    expect(version).toBe('2.1.0');
    expect(run.results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: encodeURIComponent(Object.keys(odd)[0]) },
      region: { startLine: 2, startColumn: 7, endLine: 2, endColumn: 17 },
    });
    expect(run.tool.driver.rules.map(({ id }) => id)).toContain(run.results[0].ruleId);
    expect(run.invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
    ]);
  });

  test('sarif is valid against the schema of the standard', () => {
    const patterns = { 'no-x': { match: 'x', message: 'see [a](b) {0}' } };
    const files = {
      ...odd,
      'package.json': '{',
      'a/package.json': '',
      'quahog.config.json': JSON.stringify({ patterns }),
    };
    const log = JSON.parse(lintIn({ ...files, 'x.sh': 'x' }, ['--format', 'sarif']).stdout);
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(SARIF_SCHEMA);
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(log.runs[0].invocations[0].toolExecutionNotifications.map(({ level }) => level)).toEqual(['note', 'error']);
    expect(log.runs[0].tool.driver.rules.at(-1).id).toBe('no-x');
    expect(validate({ ...log, runs: [{}] })).toBe(false);
  });

  test.each([
    ['github', 'file=sub/a.sh,'],
    ['sarif', '"uri": "sub/a.sh"'],
    ['gitlab', '"path": "sub/a.sh"'],
    ['json', '"path": "a.sh"'],
  ])('in a subfolder, %s has %s', (format, text) => {
    expect(lintIn({ 'sub/a.sh': 'rm $1' }, ['--format', format], { cwd: 'sub' }).stdout).toContain(text);
  });

  test('gitlab has a fingerprint for each finding, which stays when its line moves', () => {
    inProject({ 'a.sh': 'rm $1\nrm $1\n' }, (lint, root) => {
      const run = () => JSON.parse(lint(['--format', 'gitlab']).stdout);
      const [first, second] = run();
      expect(first).toEqual({
        description: expect.any(String),
        check_name: 'unquoted-variable',
        fingerprint: expect.not.stringMatching(second.fingerprint),
        severity: 'minor',
        location: { path: 'a.sh', lines: { begin: 1 } },
      });
      writeFileSync(join(root, 'a.sh'), 'true\n  rm $1\nrm $1\n');
      expect(run().map(({ fingerprint }) => fingerprint)).toEqual([first.fingerprint, second.fingerprint]);
    });
  });

  test("text gives no command to a CI system's log", () => {
    const files = { '::warning::a.sh': 'rm $1', ' ::error::b.sh': 'rm $1 "##[error]a" "##vso[task.complete]"' };
    const { stdout } = lintIn(files, [], { env: { GITHUB_ACTIONS: 'true' } });
    expect(stdout).toContain('./::warning::a.sh:1:4:');
    expect(stdout).not.toMatch(/^\s*::|##(?:vso)?\[/m);
  });

  test.skipIf(!existsSync('/dev/full'))('a failed write to standard output exits with 2', () => {
    const result = bash('quahog lint - >/dev/full', { input: 'rm $1' });
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('no space') });
  });
});

describe.skipIf(lacks('script'))('on a terminal', () => {
  const files = { 'a.sh': 'pip install a>=1\na=`b`\n', 'b.sh': 'rm $1\n'.repeat(9) };
  const screenOf = (flags) =>
    inProject(files, (_, cwd) => {
      const env = { PATH: process.env.PATH, NO_COLOR: '1', TERM: 'dumb', NODE: process.execPath, CLI };
      return String(spawnSync('script', ['-qc', `"$NODE" "$CLI" lint ${flags}`, '/dev/null'], { cwd, env }).stdout);
    });

  test('errors come last, a rule with many warnings is folded, and the summary counts by rule', () => {
    const screen = screenOf('');
    expect(screen.match(/^\w\.sh:\d+|^\.\.\..*/gm)).toEqual([
      'b.sh:1',
      'b.sh:2',
      '... and 7 more of unquoted-variable in 1 file. --all shows them.',
      'a.sh:2',
      'a.sh:1',
    ]);
    expect(screen).toContain(
      ' 9 warning unquoted-variable\r\n 1 warning backquotes\r\n 1 error   version-redirect\r\n',
    );
  });

  test('--all unfolds them', () => expect(screenOf('--all').match(/^b\.sh:/gm)).toHaveLength(9));
});
