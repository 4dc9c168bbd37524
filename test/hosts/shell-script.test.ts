import { expect, test } from 'vitest';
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
  expect(snippetsOf('#!/bin/bash -ef\n', 'a.sh')).toMatchObject([{ stopsOnError: true, shellOptions: ['noglob'] }]);
});
