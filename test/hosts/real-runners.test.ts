// What Quahog reads from a file is what its own program runs.
import { staticValue, commands, parse } from '@quahog/ast';
import { commandsIn } from '@quahog/codemod';
import fc from 'fast-check';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksTool, standInFolder, toolPath } from '../support/host-tools.js';
import { lacks } from '../support/programs.js';
import { snippetsOf } from './samples.js';

const { cwd, run, write } = standInFolder();
const argumentsOf = (source) => commands(parse(source))[0].words.map(staticValue);
const printOf = (source) => {
  const [, ...args] = argumentsOf(source);
  return `${args.map((value) => `<${value}>`).join('')}\n`;
};

function stage(name) {
  run('git', ['init', '-q']);
  write(name, '');
  run('git', ['add', name]);
}

test.skipIf(lacksTool('lint-staged') || lacks('git'))('lint-staged gets the same arguments', () => {
  const piece = fc.constantFrom('a', ' ', ' ', '"b c"', "'d e'", '"f\'g"', '\\', '#', '--h=', '"\\i"');
  const tasks = fc.sample(fc.array(piece, { maxLength: 6 }), 60).map((pieces) => `log ${pieces.join('')}`);
  stage('a.staged');
  writeFileSync(join(cwd, 'bin/log'), '#!/bin/sh\np "$@" >>log\n', { mode: 0o755 });
  const config = JSON.stringify({ '*.staged': tasks });
  write('.lintstagedrc', config);
  expect(run('node', [toolPath('lint-staged/bin/lint-staged.js'), '--no-stash', '--relative']).status).toBe(0);
  const read = commandsIn(config, '.lintstagedrc').map(({ source }) => printOf(`${source} a.staged`));
  expect(read.join('')).toBe(readFileSync(join(cwd, 'log'), 'utf8'));
});

test.skipIf(lacks('python3'))("an entry of pre-commit has the arguments that Python's shlex gives", () => {
  const piece = fc.constantFrom(
    'a',
    ' ',
    '\n',
    '"b c"',
    "'d\\e'",
    '#',
    '\\\n',
    '\\f',
    '"\\$g"',
    '"\\"\\h"',
    '"i\\\nj"',
  );
  const entries = fc.sample(fc.array(piece, { maxLength: 6 }), 200).map((pieces) => `p ${pieces.join('')}`);
  const split = 'import json, shlex, sys; print(json.dumps([shlex.split(line) for line in json.load(sys.stdin)]))';
  const hooks = JSON.stringify(entries.map((entry) => ({ language: 'system', entry })));
  const read = commandsIn(hooks, '.pre-commit-hooks.yaml').map(({ source }) => argumentsOf(source));
  expect(read).toEqual(JSON.parse(run('python3', ['-c', split], JSON.stringify(entries)).stdout));
});

test.skipIf(lacksTool('lefthook') || lacks('git'))("lefthook gives a job its own and its group's variables", () => {
  const config = `pre-commit:
  jobs:
    - env: { B: outer, C: outer }
      group:
        jobs:
          - env: { C: inner }
            run: echo "$B $C" > seen
`;
  stage('b.staged');
  write('lefthook.yml', config);
  expect(run('node', [toolPath('lefthook/bin/index.js'), 'run', 'pre-commit', '--no-auto-install']).status).toBe(0);
  const [{ start }] = snippetsOf(config, 'lefthook.yml');
  expect(`${['B', 'C'].map(start.valuesOf).join(' ')}\n`).toBe(readFileSync(join(cwd, 'seen'), 'utf8'));
});

describe.skipIf(lacks('make') || lacks('dash') || lacks('bash'))('make', () => {
  const make = (text) => run('make', ['-s', '-r', '-f', '-'], text).stdout;

  // The echo of dash prints the option, and the system's own does not.
  const isDash = run('/bin/sh', ['-c', 'echo -e']).stdout.includes('-e');
  test.skipIf(lacks('dash as /bin/sh', isDash)).each([
    ['', "echo -e 'a;'"],
    ['', 'echo -e "a"'],
    ['', 'echo -e a; :'],
    ['.SHELLFLAGS = -ec', 'echo -e a'],
    ['.SHELLFLAGS = -euc', 'echo -e a'],
    ['.ONESHELL:', 'echo -e a'],
    ['SHELL = dash', 'echo -e a'],
  ])('after %j, whether %j runs without a shell', (head, line) => {
    const text = `${head}\nall:\n\t${line}\n`;
    expect(snippetsOf(text, 'Makefile')[0].shell.mayBeBypassed).toBe(!make(text).includes('-e'));
  });

  test.each(['SHELL = bash\nSHELL += -e', 'SHELL = bash -e', 'SHELL = bash', '.POSIX:'])('errexit after %j', (head) => {
    const text = `${head}\nall:\n\tfalse; echo on\n`;
    expect(snippetsOf(text, 'Makefile')[0].start.options.includes('errexit')).toBe(make(text) === '');
  });

  test.each(['export', '.EXPORT_ALL_VARIABLES:', 'export V', 'export W', ''])('the environment after %j', (head) => {
    const text = `${head}\nV = v\nall:\n\tprintf %s "$$V"\n`;
    expect(snippetsOf(text, 'Makefile')[0].start.valuesOf('V').join()).toBe(make(text));
  });

  test.each(['R := $(shell p a,b \'$$c  \\\n  d\' "(e)")', 'R = ${shell p \\\n\tf}', 'R != p g\\#h # i'])(
    '%j',
    (line) => {
      const text = `${line}\n$(info $(R))\nall:;\n`;
      expect(printOf(commandsIn(text, 'Makefile')[0].source)).toBe(make(text));
    },
  );
});
