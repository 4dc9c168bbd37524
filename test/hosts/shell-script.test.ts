import { expect, test } from 'vitest';
import { lintFile } from '@quahog/lint';
import { shellOf, snippetsOf, testSamples } from './samples.js';

testSamples('Procfile', ["# it's a comment\nweb: serve -p $PORT «$NAME»\n\nwork-er:run «$a»\n"]);

testSamples('a.sh', [
  '[[ a ]] && echo «$a»',
  '#!/usr/bin/env -S dash -e\n«[[ a ]]»',
  '#!/bin/zsh\necho ${(f)a}',
  '#!/bin/busybox sh\n[[ a ]] «<<<b»',
  '#compdef a\necho ${(f)a}',
  '# shellcheck shell=sh\n«[[ a ]]»',

  'echo «$a»\nexit 0\n\x1f\x8b ( " $b',
  'echo «$a»\nexit\n__ARCHIVE__\nH4sI $b\n',
  '#!/bin/sh\nexec tclsh "$0"\nputs [expr {(1)}]\n',
  '#!/bin/sh\n":" //# ; exec node "$0" "$@"\nconsole.log(1)\n',
  '#!/bin/sh\n"exec" "python3" "$0" "$@"\nimport $a\n',
  `#!/bin/sh\n'''exec' /a/python "$0" "$@"\n' '''\nprint(1)\n`,
  `#!/bin/sh\neval 'exec perl -x "$0"'\n  if 0;\nprint(1);\n`,
  '#!/bin/sh\n# For Tcl, this goes on \\\n a=$0; \\\n exec wish "$a" -- "$@"\nset b [list (c)]\n',
  '#!/bin/sh\nif a; then\n  exec ruby -x "$0"\nfi\n#!ruby\nputs(1)\n',
  '#!/bin/sh\n# \\\na=tclsh; exec "$a" "$0" "$@"\n\nset b(c) 1\n',
  'tail -n +2 "$0" | tar x; exit\nab(c\n',
  'exit 0\necho «$a»\n',
  'if a; then\nexit 1\nfi\necho «$a»\n',
  'a || exit\necho «"»a\n',
]);

test.each([
  ['#!/bin/sh', 'sh'],
  ['#! /usr/bin/env bash', 'bash'],
  ['#!/usr/bin/with-contenv bash', 'bash'],
  ['#!/bin/ash', 'ash'],
  ['#!/bin/sh\n# shellcheck shell=busybox', 'ash'],
  ['#!/usr/bin/env python3', undefined],
])('the shell of %j', (text, shell) => expect(snippetsOf(text, 'a.sh').map(shellOf)[0]).toBe(shell));

test('a script whose name shows a template may be anything', () => {
  expect(snippetsOf('#!/bin/sh\na', 'run.sh.in').map(shellOf)).toEqual(['foreign']);
});

test('a shebang may set options', () => {
  expect(snippetsOf('#!/bin/bash -ef\n', 'a.sh')).toMatchObject([{ start: { options: ['errexit', 'noglob'] } }]);
});

const verdictsOn = (text, options) =>
  lintFile(text, 'a.sh', options).map(({ severity, rule }) => `${severity} ${rule}`);

test.each([
  'autoload -U compinit\nfor a ($b); do c; done',
  'a=(${(f)b})',
  'local -a BASH_VERSINFO\na=${(kv)b}',
  '# vim: ft=zsh\na',
  '# -*- mode: csh -*-\na',
  '# Copyright\n#!/usr/bin/env python3\nprint(1)',
  'foreach a (b c)\n  d\nend',
  '#!/bin/bash\n@test "a" {\n  b\n}',
])('%j is for another shell', (text) => expect(snippetsOf(text, 'a.sh').map(shellOf)).toEqual(['foreign']));

test.each([
  'setopt a 2>/dev/null || shopt -s b',
  'cat <<E\nsetopt a\nE\nif',
  "echo '${(f)a}'",
  '#!/bin/bash\na=${(f)b}',
])('%j is for Bash', (text) => expect(snippetsOf(text, 'a.sh').map(shellOf)).toEqual(['bash']));

test('the extension of zsh outranks a shebang', () => {
  expect(() => lintFile('#!/bin/bash\na', 'a.plugin.zsh')).toThrow('neither the name nor a shebang');
});

test.each([
  ['pushd a', 'error'],
  ['f() { pushd a; }\nf', 'error'],
  ['pushd a\napt-get install b || yum install b', 'error'],
  ['A=1\nf() { pushd a; }', 'warning'],
  ['[ -d a ] || return\npushd a', 'warning'],
  ['# Source this file.\npushd a', 'warning'],
  ['# Usage: bash build.sh\npushd a', 'warning'],
  ['. ./lib-bash.sh\npushd a', 'warning'],
  ['pushd a\nxcodebuild', 'warning'],
])('Bash in the sh script %j is reported as %s', (text, severity) => {
  expect(verdictsOn(`#!/bin/sh\n${text}\n`)).toContain(`${severity} sh-builtin`);
});

test.each([
  [undefined, ['warning sh-source']],
  ['unknown', ['warning sh-source']],
  ['sh', ['error sh-source']],
  ['ash', []],
])('`source` where the system has %s', (systemShell, verdicts) => {
  expect(verdictsOn('#!/bin/sh\nsource ./a\n', { systemShell })).toEqual(verdicts);
});

test('the sh that a script starts may be BusyBox too', () => {
  expect(verdictsOn("#!/bin/sh\nsh -c 'source ./a'\n")).toEqual(['warning sh-source']);
});

test.each([
  ['<!DOCTYPE html>\n<html>\n<head>\n<body>\n<p>\n', ['error syntax-error']],
  ['#!/bin/bash\necho "${a${b c}}"', ['error syntax-error']],
  ['login --key <your key>\n', ['warning syntax-error']],
  ['java -jar "app-${project.version}.jar"', ['warning syntax-error']],
])('the syntax errors of %j', (text, verdicts) => expect(verdictsOn(text)).toEqual(verdicts));
