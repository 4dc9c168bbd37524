import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from '../support/programs.js';
import { CLI, quahog, SAVED_FORMS } from './run.js';

/** Calls `use` with a function that runs `quahog lint` in a repository of `files`, and with its folder. */
function inProject(files, use) {
  return inScratchFolder((root) => {
    fs.mkdirSync(join(root, '.git'));
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(root, name)), { recursive: true });
      fs.writeFileSync(join(root, name), content);
    }
    const lint = (args = [], { cwd = '.', env = {} } = {}) =>
      spawnSync(process.execPath, [CLI, 'lint', ...args], { cwd: join(root, cwd), env, encoding: 'utf8' });
    return use(lint, root);
  });
}

const lintIn = (files, args, options) => inProject(files, (lint) => lint(args, options));
const filesOf = ({ stdout }) => JSON.parse(stdout).files;
const pathsOf = (result) => filesOf(result).map(({ path }) => path);
const rulesOf = (result) =>
  filesOf(result).flatMap(({ path, diagnostics }) => diagnostics.map(({ rule }) => `${path} ${rule}`));
const JSON_FORMAT = ['--format', 'json'];
const scripts = (command) => JSON.stringify({ scripts: { a: command } });

describe('finding files', () => {
  test('takes every kind, and no other file', () => {
    const kinds = ['.github/workflows/a.yml', '.gitlab-ci.yml', 'Dockerfile', 'Procfile', 'a.sh', 'compose.yml'];
    const files = { ...Object.fromEntries(kinds.map((name) => [name, ''])), 'package.json': '{}', run: '#!/bin/sh\n' };
    const result = lintIn({ ...files, 'node_modules/a/b.sh': '', 'a.yml': '[', tool: '#!/bin/perl\n' }, JSON_FORMAT);
    expect(pathsOf(result)).toEqual(Object.keys(files));
    expect(result.status).toBe(0);
  });

  test.skipIf(lacks('git'))('passes over what Git ignores', () => {
    const names = [
      'a.sh',
      'A.gen.sh',
      'out/a.sh',
      'sub/a.sh',
      'sub/b.gen.sh',
      'sub/c.gen.sh',
      'sub/out/a.sh',
      'sub/x.sh',
    ];
    const ignores = { '.gitignore': '/out/\r\n*.gen.sh\r\nsub/x.sh\r\n', 'sub/.gitignore': '!b.gen.sh\n/a.sh\n' };
    inProject({ ...Object.fromEntries(names.map((name) => [name, ''])), ...ignores }, (lint, root) => {
      const git = (cwd, ...args) => spawnSync('git', args, { cwd: join(root, cwd), env: { PATH: process.env.PATH } });
      git('.', 'init');
      for (const cwd of ['.', 'sub']) {
        const listed = git(cwd, 'ls-files', '--others', '--exclude-standard', '*.sh');
        expect(pathsOf(lint(JSON_FORMAT, { cwd }))).toEqual(String(listed.stdout).trim().split('\n'));
      }
      expect(pathsOf(lint([...JSON_FORMAT, 'out', 'A.gen.sh', './A.gen.sh']))).toEqual(['out/a.sh', 'A.gen.sh']);
    });
  });

  test('reports a file that is broken, missing or of no known kind, and goes on', () => {
    const files = { 'package.json': '{,}', 'a.txt': '', 'z.sh': 'a $b' };
    const { status, stdout, stderr } = lintIn(files, ['package.json', 'gone.sh', 'a.txt', 'z.sh']);
    expect(stderr).toMatch(/package\.json:1:2: this is not valid JSON[^]*cannot read gone\.sh[^]*a\.txt[^]*--host/);
    expect(stdout).toContain('z.sh:1:3: warning:');
    expect(status).toBe(2);
  });

  test('reads standard input', () => {
    expect(quahog(['lint', '-', '--host', 'dockerfile'], { input: 'RUN [[ a ]]' }).stdout).toContain(
      '<stdin>:1:5: error:',
    );
    expect(quahog(['lint', '-', '--fix'], { input: 'a=`b`\n' })).toMatchObject({ stdout: 'a=$(b)\n', status: 0 });
  });
});

describe('settings', () => {
  test('a flag outranks an override, which outranks the rest of the config', () => {
    const config = {
      rules: { backquotes: 'off' },
      ignore: ['vendor'],
      overrides: [{ files: ['old/'], shell: 'sh', rules: { 'unquoted-variable': 'off' } }],
    };
    const script = 'a=`b $c`; source ./d';
    const files = {
      'quahog.config.json': `\ufeff${JSON.stringify(config)}`,
      'a.sh': script,
      'old/a.sh': script,
      'vendor/a.sh': script,
    };
    inProject(files, (lint) => {
      expect(rulesOf(lint(JSON_FORMAT))).toEqual(['a.sh unquoted-variable', 'old/a.sh sh-source']);
      expect(rulesOf(lint([...JSON_FORMAT, '-r', 'backquotes=error', '--shell', 'bash'], { cwd: 'old' }))).toEqual([
        'a.sh backquotes',
      ]);
    });
  });

  test("honours npm's script-shell", () => {
    const manifest = scripts('[[ a ]]');
    const files = { 'package.json': manifest, 'a/.npmrc': 'script-shell=/bin/bash\n', 'a/b/package.json': manifest };
    expect(rulesOf(lintIn(files, JSON_FORMAT))).toEqual(['package.json sh-double-brackets']);
  });

  test.each([
    [{ 'quahog.config.json': '{"rule":{}}' }, [], /has no key "rule"/],
    [{ 'quahog.config.json': '{' }, [], /quahog\.config\.json:1:2: .*JSON/],
    [{}, ['--config', 'gone.json'], /cannot read gone\.json/],
    [{}, ['--rule', 'backquote=off'], /no rule named "backquote"/],
    [{}, ['--rule', 'backquotes'], /off, warning or error/],
    [{}, ['--host', 'make'], /--host must be one of/],
  ])('refuses %j %j', (files, args, message) => {
    expect(lintIn(files, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('warnings fail the run unless told otherwise', () => {
    expect(lintIn({ 'a.sh': 'a $b' }).status).toBe(1);
    expect(lintIn({ 'a.sh': 'a $b' }, ['--fail-on', 'error']).status).toBe(0);
    expect(lintIn({ 'a.sh': 'a "' }, ['--fail-on', 'error']).status).toBe(1);
  });
});

describe('--fix', () => {
  test.each(SAVED_FORMS)('keeps %s and CRLF', (_, save) => {
    inProject({ Dockerfile: save('# café\r\nRUN é=`b` $c\r\n') }, (lint, root) => {
      const [{ fixed, diagnostics }] = filesOf(lint(['--fix', ...JSON_FORMAT]));
      expect(fs.readFileSync(join(root, 'Dockerfile'))).toEqual(save('# café\r\nRUN é=$(b) $c\r\n'));
      expect([fixed, diagnostics.at(-1)]).toMatchObject([true, { line: 2, column: 12, endColumn: 14 }]);
    });
  });

  test('keeps the mode and a link, and leaves nothing behind', () => {
    inProject({ 'a.sh': 'a $b\n' }, (lint, root) => {
      fs.chmodSync(join(root, 'a.sh'), 0o751);
      fs.symlinkSync('a.sh', join(root, 'link.sh'));
      expect(lint(['--fix-unsafe', 'link.sh']).status).toBe(0);
      expect(fs.readFileSync(join(root, 'a.sh'), 'utf8')).toBe('a "$b"\n');
      expect(fs.statSync(join(root, 'a.sh')).mode & 0o777).toBe(0o751);
      expect(fs.readlinkSync(join(root, 'link.sh'))).toBe('a.sh');
      expect(fs.readdirSync(root).sort()).toEqual(['.git', 'a.sh', 'link.sh']);
    });
  });
});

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

  test.each(['text', 'json', 'sarif', 'github'])('%s passes no control character on', (format) => {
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
});
