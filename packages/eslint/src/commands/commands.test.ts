import { describe, expect, test } from 'vitest';
import { only, reported } from '../../../../test/support/eslint.js';

const IMPORTS = `import { exec, execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import shell from 'shelljs'; import { execa, execaCommand, execaSync, $ as e } from 'execa'; import { $ } from 'zx';\n`;

/** What each rule points at. */
const both = (code, options = {}, filename) =>
  ['lint-command', 'no-unquoted-value'].map((rule) => reported(code, only(rule, options), filename));

describe('a command that a shell reads', () => {
  test.each([
    'spawn(`rm $a ${b}`, { shell: true })',
    "spawnSync('rm', ['$a', b], { shell: '/bin/bash' })",
    "execFile('rm', ['$a', b], { shell: true }, () => {})",
    "const base = { shell: true }, args = ['$a']; args.push(b); execFileSync('rm', args, { ...base, cwd })",
    "spawn('rm $a', b, { shell: true })",
    "spawn('sh', ['-c', `rm $a ${b}`, 'sh', c])",
    "execFileSync('/bin/bash', ['-e', '-o', 'pipefail', '-c', 'rm $a ' + b], options)",
    "spawn('sudo', ['-u', 'www', 'env', 'A=1', 'bash', '-lc', `rm $a ${b}`])",
    "require('cross-spawn').sync('sh', ['-c', `rm $a ${b}`])",
    'shell.exec(`rm $a ${b}`, { silent: true })',
    "execa('rm', ['$a', b], { shell: true })",
    "execaSync('sh', ['-c', `rm $a ${b}`])",
    'execaCommand(`rm $a ${b}`, { shell: true })',
    "require('execa').command(`rm $a ${b}`, { shell: true })",
    'execa({ shell: true })`rm $a ${b}`',
    "const run = e({ shell: 'bash' })({ cwd }); run.sync`rm $a ${b}`",
    "const run = execa({ shell: true }); run('rm', ['$a', b])",
    'const script = `rm $a ${b}`; e`env ${c}=1 timeout 5 sh -c ${script}`; e`timeout ${5} sh -c ${script}`',
    'exec(String.raw`rm \\$c $a ${b}`)',
    "let line = 'rm $a'; if (c) line += ` ${b}`; exec(line)",
    "let line = 'rm'; line += ' $a'; line += ' ' + b; exec(line); exec(line); line += c",
    "let line = 'rm'; line = line + ' $a ' + b; exec(line)",
    "let line = 'rm $c'; line = `rm $a ${b}`; exec(line)",
    "const parts = ['rm', '$a']; parts.push(b); exec(parts.filter(Boolean).join(' '))",
    'const COMMANDS = { clean: `rm $a ${b}` }; exec(COMMANDS.clean)',
  ])('%s', (code) => expect(both(IMPORTS + code)).toEqual([['$a'], ['b']]));

  test.each([
    [
      "spawn('sh', ['-c', '[[ -f a ]]']); spawn('bash', ['-c', '[[ -f b ]]']); spawn('zsh', ['-c', '('])",
      ['[[ -f a ]]'],
    ],
    [
      "spawn('[[ -f a ]]', { shell: true }); $`[[ -f b ]]`; $({ shell: '/bin/sh' })`[[ -f c ]]`",
      ['[[ -f a ]]', '[[ -f c ]]'],
    ],
    ['execa({ shell: true })`a\n  && b`', []],
    ["let line = 'if a; then b'; if (c) line += '; fi'; else line += '; else d; fi'; exec(line)", []],
    ["let line = 'if a; then b'; line += '; fi'; exec(line)", []],
  ])('is linted for its own shell: %s', (code, expected) => expect(both(IMPORTS + code)[0]).toEqual(expected));
});

test.each([
  "spawn('rm', ['$a', b]); execFile('rm', ['$a', b], () => {}); spawn('rm', ['$a', b], { shell: false })",
  "spawn('rm', ['$a', b], options); spawn('rm', ['$a', b], { shell: process.platform === 'win32' })",
  "spawn('sh', [`$a ${b}`]); spawn('node', ['-c', `$a ${b}`]); spawn('sh', ['-c', script])",
  "execa('rm', ['$a', b]); execaCommand(`rm $a ${b}`); e`rm $a ${b}`; e({ shell: true })({ shell: false })`$a ${b}`",
  'shell.echo(`rm $a ${b}`); ($) => $`rm $a "${b}"`; String.raw`rm $a ${b}`',
])('no shell reads %s', (code) => expect(both(IMPORTS + code)).toEqual([[], []]));

describe('zx', () => {
  test.each([
    `${IMPORTS}$\`rm $a \${c} "\${b}"\``,
    `${IMPORTS}const quiet = $({ quiet: true }); quiet.sync\`rm $a \${c} '\${b}'\``,
    '#!/usr/bin/env zx\nconst c = "c"; await $`rm $a "${c}" "${b}"`',
    'import "zx/globals"; await $.sync({ cwd })`rm $a ${c} "${b}"`',
  ])('quotes its values, so only one inside quotes is wrong: %s', (code) =>
    expect(both(code)).toEqual([['$a'], ['b']]),
  );

  test('is not assumed for any global $', () => expect(both('$`rm $a "${b}"`')).toEqual([[], []]));

  test('may be set to another shell', () => {
    expect(both(`${IMPORTS}usePwsh(); $\`rm $a\``)[0]).toEqual([]);
    expect(both(`${IMPORTS}$.shell = '/bin/bash'; $\`rm $a\``)[0]).toEqual(['$a']);
  });
});

describe('a command that may be for Windows has only its values checked', () => {
  test.each([
    'exec(`powershell -Command echo $a ${b}`)',
    'exec(`echo %APPDATA% $a ${b}`)',
    "if (process.platform === 'win32') exec(`rm $a ${b}`)",
    'if (!isWindows()) other(); else exec(`rm $a ${b}`)',
    "switch (os.platform()) { case 'win32': exec(`rm $a ${b}`) }",
    'function cleanWindows() { exec(`rm $a ${b}`) }',
  ])('%s', (code) => expect(both(IMPORTS + code)).toEqual([[], ['b']]));

  test.each([
    "if (process.platform !== 'win32') exec('rm $a')",
    "if (isWindows) other(); else exec('rm $a')",
    "if (isWindows) spawn('bash', ['-c', 'rm $a'])",
    "exec('date +%Y%m%d $a')",
  ])('but not %s', (code) => expect(both(IMPORTS + code)[0]).toEqual(['$a']));
});

describe('the options', () => {
  const options = {
    functions: ['run', 'this.ssh.exec', './tools.js.run', { name: 'runIn', argument: 1, shell: 'sh' }],
    tags: ['bash', { name: 'safe', quotesValues: true }],
  };

  test.each([
    'run(`[[ -f c ]]; rm $a ${b}`)',
    'this.ssh.exec(`rm $a ${b}`)',
    "import { run as renamed } from './tools.js'; renamed(`rm $a ${b}`)",
    'runIn(`$c ${c}`, `rm $a ${b}`)',
    'bash({ cwd })`rm $a ${b}`',
    'safe`rm $a ${c} "${b}"`',
  ])('name %s', (code) => {
    expect(both(code, options)).toEqual([['$a'], ['b']]);
    expect(both(code)).toEqual([[], []]);
  });

  test('are checked', () => expect(() => both('', { functions: [{ argument: 1 }] })).toThrow(/name/));
});
