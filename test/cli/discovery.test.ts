import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { inScratchFolder } from '../support/programs.js';
import { inProject, JSON_FORMAT, lintIn, pathsOf, rulesOf, scripts } from './project.js';
import { CLI } from './run.js';

const OLD = 'echo "`date`"\n';

describe('what Git ignores', () => {
  const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' };
  const git = (cwd, ...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], {
      cwd,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  const tracked = ['a.gen.sh', `lib/${'long'.repeat(40)}/a.sh`, 'lib/é.sh', 'lib/z.sh'];
  const untracked = ['b.gen.sh', 'lib/b.sh', 'lib/c/a.sh', 'out/a.sh', 'src/a.sh'];
  const files = {
    '.gitignore': 'lib\nout/\n*.gen.sh\n',
    'lib/.gitignore': '!b.sh\n',
    ...Object.fromEntries([...tracked, ...untracked].map((name) => [name, OLD])),
  };

  it.each([
    ['a plain index', [], []],
    ['version 3', [], ['update-index', '--skip-worktree', 'a.gen.sh']],
    ['version 4', [], ['update-index', '--index-version', '4']],
    ['a split index', [], ['update-index', '--split-index']],
    ['SHA-256', ['--object-format=sha256'], []],
    ['a linked work tree', [], ['worktree', 'add', 'out/tree'], 'out/tree'],
  ])('leaves in the files that Git lists, with %s', (_, init, then, cwd = '.') =>
    inProject(files, (lint, root) => {
      git(root, 'init', ...init);
      git(root, 'add', '-f', '.gitignore', ...tracked);
      git(root, 'commit', '-m', 'a');
      if (then.length > 0) git(root, ...then);
      const listed = git(join(root, cwd), 'ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.sh');
      const found = pathsOf(lint(JSON_FORMAT, { cwd }));
      expect(found.sort()).toEqual(listed.split('\0').filter(Boolean).sort());
      expect(found).toEqual(expect.arrayContaining(tracked));
    }),
  );

  it("runs no program that Git's config names, and survives a damaged index", () =>
    inProject(files, (lint, root) => {
      git(root, 'init');
      git(root, 'add', '-f', ...tracked);
      git(root, 'config', 'core.fsmonitor', 'touch ran');
      expect(pathsOf(lint(JSON_FORMAT, { env }))).toContain('lib/z.sh');
      expect(existsSync(join(root, 'ran'))).toBe(false);
      const index = readFileSync(join(root, '.git/index'));
      for (const length of [0, 10, 50, 80]) {
        writeFileSync(join(root, '.git/index'), index.subarray(0, length));
        expect(pathsOf(lint(JSON_FORMAT))).toEqual(['src/a.sh']);
      }
    }));
});

describe('a config in a subfolder', () => {
  const files = {
    'quahog.config.json': JSON.stringify({ rules: { backquotes: 'off' }, ignore: ['old'] }),
    'a.sh': OLD,
    'b/quahog.config.json': JSON.stringify({
      ignore: ['x.sh'],
      patterns: { 'no-date': { match: 'date', message: 'no' } },
    }),
    'b/c/a.sh': OLD,
    'b/x.sh': OLD,
    'old/quahog.config.json': 'broken',
    'old/a.sh': OLD,
  };

  it.each([
    [[], ['b/c/a.sh backquotes', 'b/c/a.sh no-date']],
    [
      ['a.sh', 'b/c/a.sh', 'b/x.sh', 'old/a.sh'],
      ['b/c/a.sh backquotes', 'b/c/a.sh no-date'],
    ],
    [['--rule', 'no-date=off'], ['b/c/a.sh backquotes']],
    [['--config', 'quahog.config.json'], []],
    [
      ['--stdin-filename', 'b/new.sh'],
      ['b/new.sh backquotes', 'b/new.sh no-date'],
    ],
  ])('counts for the files under it: %j', (args, found) => {
    expect(rulesOf(lintIn(files, [...JSON_FORMAT, ...args], { input: OLD }))).toEqual(found);
  });

  it('that is wrong stops the run before any fix', () =>
    inProject({ 'a.sh': OLD, 'b/a.sh': OLD, 'b/quahog.config.json': '{"rules":{"no":"off"}}' }, (lint, root) => {
      expect(lint(['--fix'])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('b/quahog.config.json:1:11'),
      });
      expect(readFileSync(join(root, 'a.sh'), 'utf8')).toBe(OLD);
    }));
});

it('follows no link out of the repository for settings', () =>
  inScratchFolder((outside) =>
    inProject({ 'package.json': scripts('echo "`date`"'), 'a/a.sh': OLD }, (lint, root) => {
      writeFileSync(join(outside, 'private'), 'script-shell=pwsh');
      symlinkSync(join(outside, 'private'), join(root, '.npmrc'));
      expect(rulesOf(lint(JSON_FORMAT))).toContain('package.json backquotes');
      for (const name of ['quahog-baseline.json', 'a/quahog.config.json']) {
        symlinkSync(join(outside, 'private'), join(root, name));
        const { status, stderr } = lint();
        expect([status, stderr.includes(`${name} is a link`), stderr.includes('pwsh')]).toEqual([2, true, false]);
      }
    }),
  ));

describe('fixtures and vendored code', () => {
  const names = ['go/testdata/a.sh', 'src/__fixtures__/a.sh', 'test/a.sh', 'vendor.sh', 'vendor/x/a.sh'];
  const own = ['test/a.sh', 'vendor.sh'];
  const REWRITE = ['rewrite', '--write', 'date', 'uptime'];

  it.each([
    [['lint', '--fix'], '.', own],
    [['lint', '--fix', '--ignore-unknown', ...names], '.', own],
    [['lint', '--fix', ...names], '.', names],
    [['lint', '--fix', '.', 'vendor'], '.', [...own, 'vendor/x/a.sh']],
    [['lint', '--fix'], 'vendor', ['vendor/x/a.sh']],
    [REWRITE, '.', own],
    [[...REWRITE, 'go/testdata'], '.', ['go/testdata/a.sh']],
  ])('change only when named: %j in %s', (args, cwd, changed) =>
    inProject(Object.fromEntries(names.map((name) => [name, OLD])), (_, root) => {
      spawnSync(process.execPath, [CLI, ...args], { cwd: join(root, cwd) });
      expect(names.filter((name) => readFileSync(join(root, name), 'utf8') !== OLD)).toEqual(changed);
    }),
  );

  it('are linted, with no promise of a fix', () => {
    const { stdout } = lintIn({ 'vendor/a.sh': OLD });
    expect([stdout.includes('vendor/a.sh:1:'), stdout.includes('--fix can fix')]).toEqual([true, false]);
  });
});
