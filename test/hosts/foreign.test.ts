import { expect, test } from 'vitest';
import { fixFile, lintFile } from '@quahog/lint';
import { snippetsOf } from './samples.js';

const isForeign = (text) => snippetsOf(text, 'a.sh')[0].shell.mayBeForeign === true;

test.each([
  'Write-Host a',
  'a | Out-File b',
  '$a = 1',
  'new-item -type directory a',
  'ls | where { $_.Length }',
  '& C:/tools/a.ps1',
  'echo $env:userprofile',
  'echo "`$5 or `$6"',
  "{# it's a note #}",
  'echo "$env:USERPROFILE"',
  '$env:path += ";a"',
  'if ($a -eq 1) { b }',
  'foreach ($a in $b)\n{\n c\n}',
  '[IO.File]::Delete("a")',
  '& "a b" c',
  'a 2>$null',
  'echo "one`ntwo`n"',
  'echo "one`n"',
  'echo "say `"a`""',
  'cmake `\n  -B build',
  '.\\build.ps1',
  'dir C:\\tools',
  'echo %PATH%',
  'set A=1 && b',
  'IF NOT EXIST a (b)',
  'a >NUL',
  'A=<%= a %>',
  'echo "<%= a["("] %>"',
  '{% if a %}\nb\n{% endif %}',
  '%{ for a in b }',
  'cd {{ a.b }}',
  'cd {{a}}',
  'echo ${@PREFIX@_HOME}',
  '{{#if a}}b{{/if}}',
  'go build {{.FLAGS}}',
  '#!/bin/sh\necho {{ a | default(1) }}',
])('%j is foreign', (text) => expect(isForeign(text)).toBe(true));

test.each([
  "docker inspect -f '{{.Id}}' a",
  'docker inspect -f {{.Id}} a',
  'docker ps --format={{.ID}}:{{.Names}}',
  'docker inspect --format "{{ json .Config }}" a',
  'docker inspect -f "{{ .Id }}" a; if',
  'echo {{a,b},c} {{1..3},d}',
  "sed 's/<%= name %>/a/' b",
  'cat <<E\n{% if a %} $env:PATH\nE',
  '# {{ managed }}, Write-Host\na',
  'pwsh -c \'Write-Host $env:PATH\'; pwsh -c "echo \\$env:PATH"',
  'docker push app-$env:latest ${env:0:3}',
  'date +%Y%m%d-%H%M%S; echo ${a%BCD%} a%20BC%20',
  'set -e; set -- a=b; for a in b; do :; done',
  'if (a); then { b; }; fi; while ((a)); do { b; }; done',
  'a="`npm root`"; b="`tr a b`/`tty`"; c="`"$d" e`"',
  'a=`\n  b\n`',
  'a >/dev/null >null.txt & "$b"',
  '[ $a = b ]',
  '#!/bin/bash\nset a=b',
])('%j is not', (text) => expect(isForeign(text)).toBe(false));

test.each([
  ['.gitlab-ci.yml', 'a:\n  script:\n    - Write-Host "one`ntwo`n" $a\n'],
  ['.github/workflows/a.yml', 'jobs:\n  a:\n    steps:\n      - run: echo "one`ntwo`n"\n'],
  ['Dockerfile', 'FROM a\nRUN echo "one`ntwo`n"; if ($a) { b }\n'],
  ['Procfile', 'web: a `b` <%= c %>\n'],
])('foreign text in %s gets no fix and no error', (path, text) => {
  expect(fixFile(text, path, { unsafe: true }).output).toBe(text);
  expect(lintFile(text, path).filter(({ severity }) => severity === 'error')).toEqual([]);
});

test.each(['& msbuild a.sln', '$a=(git describe)', '$a.Split(",")', 'dir "C:\\a\\"', "REM don't"])(
  '%j is an error only where the shell is known',
  (command) => {
    const rulesIn = (image) => lintFile(`FROM ${image}\nRUN ${command}\n`, 'Dockerfile').map(({ rule }) => rule);
    expect(rulesIn('example.test/base')).toEqual([]);
    expect(rulesIn('debian')).toContain('syntax-error');
  },
);
