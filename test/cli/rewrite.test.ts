import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from '../support/programs.js';
import { CLI, quahog, SAVED_FORMS } from './run.js';

/** Calls `use` with a way to run the command in a folder of `files`, and a way to read them all again. */
function inProject(files, use) {
  return inScratchFolder((cwd) => {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(cwd, name)), { recursive: true });
      fs.writeFileSync(join(cwd, name), content);
    }
    const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, env: {}, encoding: 'utf8' });
    const read = (encoding?) =>
      Object.fromEntries(Object.keys(files).map((name) => [name, fs.readFileSync(join(cwd, name), encoding)]));
    return use(run, read, cwd);
  });
}

const project = (line) => ({
  'package.json': `\ufeff{\r\n  "name": "yarn test",\r\n  "scripts": { "a": "${line}" }\r\n}`,
  '.gitlab-ci.yml': `a:\n  script:\n    - ${line} # yarn test\n`,
  Makefile: `a:\n\t-cd $(DIR) && ${line}\n`,
  'my tools/ré.sh': `bash -c '${line}'\n`,
});
const CHANGE = ['yarn test', 'pnpm run test'];

describe('quahog search', () => {
  test('shows each match in its line', () => {
    expect(quahog(['search', 'rm {{...}}'], { files: { 'a.sh': 'ls\nsudo rm a >log\n' } })).toMatchObject({
      status: 0,
      stdout: 'a.sh:2:6\n 2 | sudo rm a >log\n   |      ^^^^\n\n',
      stderr: '1 match in 1 file.\n',
    });
  });

  test('gives captures in JSON as the file has them', () => {
    const { stdout } = quahog(['search', '--json', 'rm {{a...}}'], { files: { Makefile: 'a:\n\trm $(B) $$c\n' } });
    expect(JSON.parse(stdout).matches).toMatchObject([
      { path: 'Makefile', line: 2, column: 2, text: 'rm $(B) $$c', captures: { a: '$(B) $$c' } },
    ]);
  });

  test('reads Markdown on request, and exits with 1 for no match', () => {
    const files = { 'README.md': '```sh\nrm a\n```\n' };
    expect(quahog(['search', 'rm a'], { files }).status).toBe(1);
    expect(quahog(['search', 'rm a', '--markdown'], { files }).status).toBe(0);
  });

  test('exits with 2 for a file that cannot be read', () => {
    expect(quahog(['search', 'a', 'absent.sh']).status).toBe(2);
  });
});

describe('quahog rewrite', () => {
  test('changes files only with --write', () => {
    inProject(project(CHANGE[0]), (run, read) => {
      expect(run('rewrite', ...CHANGE).stderr).toMatch(/\n--write would rewrite 4 commands in 4 files.\n$/);
      expect(read('utf8')).toEqual(project(CHANGE[0]));
      expect(run('rewrite', ...CHANGE, '--write').status).toBe(0);
      expect(read('utf8')).toEqual(project(CHANGE[1]));
    });
  });

  test.skipIf(lacks('git'))('prints a diff that git applies', () => {
    inProject(project(CHANGE[0]), (run, read, cwd) => {
      const applied = spawnSync('git', ['apply'], { cwd, input: run('rewrite', ...CHANGE).stdout, encoding: 'utf8' });
      expect(applied.status, applied.stderr).toBe(0);
      expect(read('utf8')).toEqual(project(CHANGE[1]));
    });
  });

  test.each(SAVED_FORMS)('keeps %s and CRLF', (_, save) => {
    inProject({ 'a.sh': save('a é\r\nb\r\n') }, (run, read) => {
      run('rewrite', 'a {{x}}', 'c {{x}} d', '--write');
      expect(read()).toEqual({ 'a.sh': save('c é d\r\nb\r\n') });
    });
  });

  test('lists what it skips, makes the other edits and exits with 1', () => {
    inProject({ 'a.sh': 'a\nsudo a\n', Dockerfile: 'FROM x\nCMD ["a"]\n', 'b.sh': 'fi\n' }, (run, read) => {
      const { status, stdout } = run('rewrite', 'a', 'b | c', '--write', '--json');
      const files = JSON.parse(stdout).files.map(({ path, replaced, skipped }) => [path, replaced, skipped.length]);
      expect(Object.fromEntries(files.map(([path, ...counts]) => [path, counts]))).toEqual({
        Dockerfile: [0, 1],
        'a.sh': [1, 1],
      });
      expect([status, read('utf8')['a.sh']]).toEqual([1, 'b | c\nsudo a\n']);
      expect(run('rewrite', 'a', 'b | c').stderr).toContain('a.sh:2:6: skipped: sudo starts one program');
    });
  });

  test('a match that the file refuses does not hold back the others of its script', () => {
    const job = (first, last) =>
      `a:\n  script:\n    - Write-Host x\n    - ${first}\n    - echo \`a\` x\n    - ${last}\n`;
    inProject({ '.gitlab-ci.yml': job('a', 'a') }, (run, read) => {
      expect(run('rewrite', 'a', 'b', '--write').stderr).toContain('Rewrote 2 commands in 1 file. Skipped 1 match.');
      expect(read('utf8')).toEqual({ '.gitlab-ci.yml': job('b', 'b') });
    });
  });

  test('tells of a step for PowerShell that looks like a match', () => {
    const steps = '    steps:\n      - name: a\n        run: |\n          c\n          a\n';
    const files = { '.github/workflows/a.yml': `jobs:\n  j:\n    runs-on: windows-latest\n${steps}` };
    inProject(files, (run) => {
      expect(run('rewrite', 'a', 'b')).toMatchObject({
        stdout: '',
        stderr: expect.stringContaining('a.yml:8:11 looks like a match'),
      });
      expect(JSON.parse(run('search', 'a', '--json').stdout).otherShells).toEqual([
        { path: '.github/workflows/a.yml', line: 8, column: 11 },
      ]);
    });
  });

  test('is a filter for standard input', () => {
    expect(quahog(['rewrite', 'a', 'b', '--write', '-'], { input: 'a; c' }).stdout).toBe('b; c');
  });

  test.each([
    ['a "b', 'c', '<pattern>:1:3'],
    ['a {{b}}', 'c d {{e}}', '<replacement>:1:5'],
  ])('%j to %j is a usage error', (pattern, replacement, place) => {
    expect(quahog(['rewrite', pattern, replacement])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(place),
    });
  });
});

describe('quahog commands --files', () => {
  const files = { 'a.sh': '. ./b.sh\ncd x; log; git a; sudo git b; $cc\n', 'b.sh': 'log() { echo; }\n' };

  test('counts programs, without builtins and functions', () => {
    expect(quahog(['commands', '--files'], { files }).stdout).toBe(
      '2\tgit\ta.sh:2:12, a.sh:2:24\n1\tsudo\ta.sh:2:19\n',
    );
  });

  test('lists in JSON the places that may start others', () => {
    const { dynamic } = JSON.parse(quahog(['commands', '--files', '--json'], { files }).stdout);
    expect(dynamic.map(({ reason }) => reason)).toEqual(['input', 'name']);
  });

  test('tells a program behind yarn from a script of any package', () => {
    const packages = {
      'package.json': '{ "scripts": { "test": "yarn jest && cd web && yarn dev" } }',
      'web/package.json': '{ "scripts": { "dev": "true" } }',
    };
    expect(quahog(['commands', '--files'], { files: packages }).stdout.match(/^\S+\t\S+/gm)).toEqual([
      '2\tyarn',
      '1\tjest',
    ]);
    expect(quahog(['commands', 'yarn test; yarn tsc'], { files: packages }).stdout).toMatch(
      /^(?:.*yarn\n){2}.*tsc\tvia yarn\n$/,
    );
  });

  test('is suggested for a path', () => {
    expect(quahog(['commands', 'a.sh'], { files }).stderr).toContain('quahog commands --files a.sh');
  });
});

describe('a migration', () => {
  const after = (files, ...args) =>
    inProject(files, (run, read) => ({ ...run('rewrite', '--write', ...args), files: read('utf8') }));

  test('deletes, with exceptions', () => {
    const { files } = after({ 'a.sh': 'a 1\na 2\nb\n' }, 'a {{...}}', '--delete', '--unless', 'a 2', 'a.sh');
    expect(files).toEqual({ 'a.sh': 'a 2\nb\n' });
  });

  test.each([
    ['r.yml', '- { match: a, delete: true }\n- match: b {{...}}\n  unless: [b 1]\n  replace: c {{...}}\n'],
    ['r.json', '[\n\t{"match":"a","delete":true},{"match":"b {{...}}","unless":["b 1"],"replace":"c {{...}}"}]'],
  ])('takes its rules from %s', (name, rules) => {
    expect(after({ 'a.sh': 'a\nb 1\nb 2\n', [name]: rules }, '--rules', name).files['a.sh']).toBe('b 1\nc 2\n');
  });

  test.each([
    ['a: b', 'one list'],
    ['- { match: a }', 'r.yml:1:12'],
    ['- { match: a, replaces: b }', 'no key "replaces"'],
    ['- match: a\n  replace: b {{c}}', 'r.yml:2:14'],
    ['- match: a {{b}}\n  replace: {{b}}', 'must be a string'],
  ])('refuses the rules %j', (rules, message) => {
    expect(after({ 'r.yml': rules }, '--rules', 'r.yml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test('runs a module, and skips a command for which it throws a ShellError', () => {
    const library = pathToFileURL(join(dirname(CLI), 'codemod.js'));
    const edit = `import { renameCommand } from '${library}';\nexport default (source) => renameCommand(source, 'a', 'b');`;
    const { files, status, stderr } = after({ Dockerfile: 'RUN a\nRUN a "\n', 'e.mjs': edit }, '--transform', 'e.mjs');
    expect([files.Dockerfile, status]).toEqual(['RUN b\nRUN a "\n', 1]);
    expect(stderr).toContain('Dockerfile:2:7: skipped');
  });

  test.each(['export default 1', 'export default () => {}', 'export default async (a) => a', 'throw 1'])(
    'fails for the module %j',
    (edit) => {
      const result = after({ 'a.sh': 'a\n', 'e.mjs': edit }, '--transform', 'e.mjs');
      expect(result).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('the transform e.mjs'),
        files: { 'a.sh': 'a\n' },
      });
    },
  );

  test('reaches all the code of a page, but not a name, prose or a changelog', () => {
    const page = (a) =>
      [
        `Run \`${a} x\` or \`$ ${a} y\`, not a x, \`a\` or \`a (\`.`,
        `~~~\n${a}\n~~~`,
        `> ~~~dockerfile\n> RUN ${a}\n> ~~~`,
        `~~~json\n{ "scripts": { "a": "${a}" } }\n~~~`,
        '~~~json\n"a": {\n~~~',
        '~~~js\na\n~~~\n',
      ].join('\n\n');
    const files = { 'a.md': page('a'), 'CHANGELOG.md': page('a') };
    expect(after(files, '--markdown', 'a {{...}}', 'b {{...}}').files).toEqual({ ...files, 'a.md': page('b') });
    expect(after(files, '--markdown', 'a {{...}}', 'b {{...}}', 'CHANGELOG.md').files['CHANGELOG.md']).toBe(page('b'));
  });

  test('ends with the lines that still name the command, where they are now', () => {
    const files = {
      'a.sh': 'apk update\n# apk update\n',
      'b.js': `\nspawn('apk', ['update']); // apk update\nmy-apk update; apk updates`,
      'yarn.lock': 'apk update',
      'c.bin': 'apk update\0',
    };
    expect(JSON.parse(after(files, 'apk update', '--delete', '--json').stdout).mentions).toEqual([
      { path: 'a.sh', line: 1, column: 3, text: '# apk update' },
      { path: 'b.js', line: 2, column: 8, text: `spawn('apk', ['update']); // apk update` },
    ]);
  });

  test('lists the recipes, and says what one leaves to do', () => {
    expect(quahog(['rewrite', '--recipe']).stdout).toMatch(/^to-pnpm +from npm/);
    expect(quahog(['rewrite', '--recipe', 'none']).status).toBe(2);
    expect(quahog(['rewrite', '--recipe', 'set-output', '--recipe', 'to-pnpm']).status).toBe(2);
    const { files, stderr } = after(
      { 'package.json': '{"scripts":{"a":"cross-env A=1 b"}}' },
      '--recipe',
      'drop-cross-env',
    );
    expect(files).toEqual({ 'package.json': '{"scripts":{"a":"A=1 b"}}' });
    expect(stderr).toContain('no longer run under cmd');
  });

  test('has a hint for a placeholder in quotes', () => {
    expect(after({ 'a.sh': 'a "b c"' }, 'a "b {{c}}"', 'd').stderr).toContain('in quotes is only text');
  });

  test.skipIf(lacks('git'))('prints a diff that git applies when thousands of lines change', () => {
    inProject({ 'a.sh': `${'a\nb\n'.repeat(1500)}a` }, (run, read, cwd) => {
      spawnSync('git', ['apply'], { cwd, input: run('rewrite', 'a', 'c').stdout });
      expect(read('utf8')).toEqual({ 'a.sh': `${'c\nb\n'.repeat(1500)}c` });
    });
  });
});
