import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { filesOf, inProject, JSON_FORMAT, lintIn, pathsOf, rulesOf, scripts } from './project.js';
import { bash, CLI, quahog, SAVED_FORMS } from './run.js';

describe('finding files', () => {
  test('takes every kind, and no other file', () => {
    const kinds = ['.github/workflows/a.yml', '.gitlab-ci.yml', 'Dockerfile', 'Procfile', 'a.sh', 'compose.yml'];
    const files = { ...Object.fromEntries(kinds.map((name) => [name, ''])), 'package.json': '{}', run: '#!/bin/sh\n' };
    const result = lintIn({ ...files, 'node_modules/a/b.sh': '', 'a.yml': '[', tool: '#!/bin/perl\n' }, JSON_FORMAT);
    expect(pathsOf(result)).toEqual(Object.keys(files));
    expect(result.status).toBe(0);
  });

  test.skipIf(lacks('git'))('skips what Git ignores', () => {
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

  test('takes a script by its shebang under any name, unless binary data follows it', () => {
    const script = '#!/bin/sh\nrm $1\n';
    const result = lintIn({ 'build.task': script, 'setup.run': `${script}exit\n\0\x01\x02` }, JSON_FORMAT);
    expect(rulesOf(result)).toEqual(['build.task unquoted-variable']);
    expect(filesOf(result)[1]).toMatchObject({ path: 'setup.run', skipped: 'it holds binary data' });
  });

  test("takes the files that the config's commands name", () => {
    const config = JSON.stringify({ commands: [{ files: ['tool.*'], keys: { 'tasks.*': 'sh' } }] });
    const files = { 'quahog.config.json': config, 'tool.yml': 'tasks:\n  a: rm $1\n', 'b.yml': 'tasks: [rm $1]' };
    expect(rulesOf(lintIn(files, JSON_FORMAT))).toEqual(['tool.yml unquoted-variable']);
  });

  test('reads Markdown only on request', () => {
    inProject({ 'a.md': '```sh\npip install a>=1\n```\n' }, (lint) => {
      const runs = [[], ['--ignore-unknown', 'a.md'], ['--markdown'], ['a.md']];
      expect(runs.map((args) => lint(args).status)).toEqual([0, 0, 1, 1]);
    });
  });

  test('gives a notice for a broken file that is empty, a template or a fixture, unless it is named', () => {
    const files = {
      'a/package.json': ' \n',
      'b/compose.yml': 'services:\n{% if web %}\n  web: {}\n',
      'c/package.json': '{ "private": {{ private }} }',
      'test/fixtures/package.json': '{',
    };
    inProject({ ...files, 'z.sh': 'true', 'zsh.sh': '#!/bin/zsh\n' }, (lint) => {
      const { status, stdout, stderr } = lint();
      expect([status, stdout]).toEqual([0, 'No findings in 1 file. Skipped 5 files.\n']);
      expect(stderr.match(/(?<=notice: skipped )[^:]+/g)).toEqual(Object.keys(files));
      expect(filesOf(lint([...JSON_FORMAT, ...Object.keys(files)])).map(({ error }) => error.code)).toEqual(
        Array(4).fill('bad-file'),
      );
    });
  });

  test('fails on any other broken file, and names it', () => {
    const files = {
      '.github/workflows/test.yml': "a: ${{ b }}: docker inspect -f '{{.Id}}'\n",
      'deep/package.json': '['.repeat(100_000),
      'latest/package.json': '{',
    };
    const { status, stderr } = lintIn(files);
    expect([status, stderr.match(/(?<=^quahog: )[^:]+/gm)]).toEqual([2, Object.keys(files)]);
  });

  test('points to the ESLint plugin for JavaScript, and skips it with --ignore-unknown', () => {
    inProject({ 'a.js': '', 'b.sh': 'true' }, (lint) => {
      expect(lint(['a.js'])).toMatchObject({ status: 2, stderr: expect.stringContaining('quahog/eslint') });
      expect(lint(['--ignore-unknown', 'a.js', 'b.sh'])).toMatchObject({
        status: 0,
        stdout: 'No findings in 1 file. Skipped 1 file.\n',
      });
      expect(lint(['--ignore-unknown', 'gone.txt']).status).toBe(2);
    });
  });

  test('takes the kind and the settings of standard input from --stdin-filename', () => {
    inProject({ 'quahog.config.json': '{"ignore":["vendor"]}' }, (lint) => {
      const run = (name, ...args) => lint(['--stdin-filename', name, ...args], { input: 'RUN a=`b`\n' });
      expect(rulesOf(run('web/Dockerfile', ...JSON_FORMAT))).toEqual(['web/Dockerfile backquotes']);
      expect(run('web/Dockerfile', '--fix').stdout).toBe('RUN a=$(b)\n');
      expect(run('vendor/Dockerfile', '--fix').stdout).toBe('RUN a=`b`\n');
      expect(run('a.txt', '--fix', '--ignore-unknown').stdout).toBe('RUN a=`b`\n');
    });
  });

  test('reads standard input', () => {
    expect(quahog(['lint', '-', '--host', 'dockerfile'], { input: 'FROM debian\nRUN [[ -f a ]]' }).stdout).toContain(
      '<stdin>:2:5: error:',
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
    const manifest = scripts('[[ -f a ]]');
    const files = { 'package.json': manifest, 'a/.npmrc': 'script-shell=/bin/bash\n', 'a/b/package.json': manifest };
    expect(rulesOf(lintIn(files, JSON_FORMAT))).toEqual(['package.json sh-double-brackets']);
  });

  test.each([
    [{ 'quahog.config.json': '{"rule":{}}' }, [], /has no key "rule"/],
    [{ 'quahog.config.json': '{' }, [], /quahog\.config\.json:1:2: .*JSON/],
    [{}, ['--config', 'gone.json'], /cannot read gone\.json/],
    [{}, ['--rule', 'backquote=off'], /no rule named "backquote"/],
    [{}, ['--rule', 'backquotes'], /off, warning or error/],
    [{}, ['--host', 'cobol'], /--host must be one of/],
  ])('refuses %j %j', (files, args, message) => {
    expect(lintIn(files, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('--quiet reports errors only, and fails only on them', () => {
    inProject({ 'a.sh': 'rm $1', 'b.sh': 'pip install a>=1' }, (lint) => {
      expect(lint(['--quiet', 'a.sh'])).toMatchObject({ status: 0, stdout: 'No errors in 1 file.\n' });
      const result = lint(['--quiet', ...JSON_FORMAT]);
      expect([result.status, rulesOf(result)]).toEqual([1, ['b.sh version-redirect']]);
    });
  });

  test('--explain prints a rule by its name or its ShellCheck code', () => {
    const { stdout, status } = lintIn({ 'a.sh': 'rm $1' }, ['--explain', 'backquotes']);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^backquotes \(warning by default, SC2006\)\n[^]*Bad:\n.*`[^]*Good:\n/),
    ]);
    expect(lintIn({}, ['--explain', '2006']).stdout).toBe(stdout);
    expect(lintIn({}, ['--explain', 'x'])).toMatchObject({ status: 2, stderr: expect.stringContaining('backquotes,') });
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
    inProject({ 'a.sh': 'cd $b || exit\n' }, (lint, root) => {
      fs.chmodSync(join(root, 'a.sh'), 0o751);
      fs.symlinkSync('a.sh', join(root, 'link.sh'));
      expect(lint(['--fix-unsafe', 'link.sh']).status).toBe(0);
      expect(fs.readFileSync(join(root, 'a.sh'), 'utf8')).toBe('cd "$b" || exit\n');
      expect(fs.statSync(join(root, 'a.sh')).mode & 0o777).toBe(0o751);
      expect(fs.readlinkSync(join(root, 'link.sh'))).toBe('a.sh');
      expect(fs.readdirSync(root).sort()).toEqual(['.git', 'a.sh', 'link.sh']);
    });
  });

  test('says when it breaks a hard link', () => {
    inProject({ 'a.sh': 'a=`b`\n' }, (lint, root) => {
      fs.linkSync(join(root, 'a.sh'), join(root, 'other'));
      expect(lint(['--fix']).stderr).toContain('a.sh had other hard links');
      expect(fs.readFileSync(join(root, 'other'), 'utf8')).toBe('a=`b`\n');
    });
  });

  test.skipIf(lacks('bash'))('keeps the findings of a file that it cannot write', () => {
    const result = bash("quahog lint --fix --host shell-script -f json <(echo 'a=`b`')");
    expect(filesOf(result)).toMatchObject([
      { fixed: false, diagnostics: [{ rule: 'backquotes' }], error: { code: 'unwritable' } },
    ]);
    expect(result.status).toBe(2);
  });

  test.each(['SIGINT', 'SIGTERM'])('stops on %s in the middle of a write, and leaves no temporary file', (signal) => {
    const interrupt = `const fs = require('fs'), sync = fs.fsyncSync;
      fs.fsyncSync = (file) => (process.kill(process.pid, '${signal}'), sync(file));
      require('module').syncBuiltinESMExports();`;
    inProject({ 'a.sh': 'a=`b`', 'b.sh': 'a=`b`', 'interrupt.cjs': interrupt }, (_, cwd) => {
      const result = spawnSync(process.execPath, ['--require', './interrupt.cjs', CLI, 'lint', '--fix'], { cwd });
      expect(result.signal).toBe(signal);
      expect(fs.readdirSync(cwd).sort()).toEqual(['.git', 'a.sh', 'b.sh', 'interrupt.cjs']);
      expect(['a.sh', 'b.sh'].map((name) => fs.readFileSync(join(cwd, name), 'utf8'))).toEqual(['a=$(b)', 'a=`b`']);
    });
  });

  test('shows the rules a byte-order mark, and counts columns from after it', () => {
    inProject({ 'a.sh': '\ufeff#!/bin/sh\nrm $1\n' }, (lint) => {
      expect(filesOf(lint(JSON_FORMAT))[0].diagnostics).toMatchObject([
        { shellcheck: 1082, line: 1, column: 1 },
        { start: 13, line: 2, column: 4 },
      ]);
    });
  });
});
