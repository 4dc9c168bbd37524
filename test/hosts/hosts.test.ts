import { describe, expect, test } from 'vitest';
import { hostOf } from '@quahog/hosts';
import { fixFile, lintFile } from '@quahog/lint';

/** In each sample, « and » stand around what must be found, and nothing else may be. */
const SAMPLES = {
  'package.json': [
    String.raw`{ "name": "$a", "scripts": { "a": "echo \"\u00e9\\n\" «\u0024b»", "b": "«[[ a ]]»", "c": 1 } }`,
    '{ "scripts": { "//": "don\'t", "#a": "(", "a:win32": "if exist a (b)", "a": "tag v$npm_package_version" }, "config": { "a": "b $c" } }',
    '{ "scripts": { "a": "git log >log; npm run build >build; git diff a >«a»" } }',
    '{ "scripts": { "a": "prettier *.{js,ts} && rm «a.{js,ts}»" } }',
  ],
  '.github/workflows/ci.yml': [
    `jobs:
  linux:
    runs-on: ubuntu-latest
    env: { TAG: v1, NAME: a b, FROM: '\${{ inputs.a }}' }
    steps:
      - run: echo $TAG «$NAME» «$FROM» >> $GITHUB_OUTPUT
      - run: |
          if [[ \${{ a == '}}' && "(" }} ]]; then
            cat \${{ a }} > \${{ b }}; echo "\${\${{ c }}}" «$d»
          fi
      - { shell: sh, run: '«[[ a ]]»' }
      - { shell: 'bash -el {0}', run: 'echo «$a»' }
      - { shell: python, run: 'print($a' }
      - { shell: '\${{ matrix.shell }}', run: 'a $b' }
      - uses: a/b@v1
        with: { run: echo $a }
`,
    `jobs:
  windows:
    runs-on: [self-hosted, Windows]
    steps:
      - run: if ($a) { b }
      - { shell: bash, run: echo «$a» }
  both:
    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }
    runs-on: \${{ matrix.os }}
    steps:
      - run: echo $a
      - { if: runner.os != 'Windows', run: echo «$a» }
  container:
    runs-on: ubuntu-latest
    container: debian
    steps: [{ run: «source» ./a }]
`,
    `jobs:
  unlisted:
    runs-on: \${{ inputs.os }}
    steps:
      - { if: "inputs.os == 'windows-latest'", run: 'if ($a) { b }' }
      - { if: "startsWith(inputs.os, 'windows')", run: 'if ($a) { b }' }
  both:
    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }
    runs-on: \${{ matrix.os }}
    steps:
      - run: echo $a "«\${{ github.head_ref }}»"
      - { if: "startsWith(matrix.os, 'ubuntu')", run: echo «$a» }
      - { if: "!startsWith(matrix.os, 'ubuntu')", run: echo $a }
  alpine:
    container: { image: 'node:20-alpine' }
    steps: [{ run: source ./a «<<<b» }, { shell: sh, run: source ./a }]
`,
    `defaults: { run: { shell: pwsh } }
jobs:
  a: { steps: [{ run: echo $a }] }
  b:
    runs-on: windows-latest
    defaults: { run: { shell: bash } }
    steps: &steps [{ run: echo «$a» }]
  c: { defaults: { run: { shell: bash } }, steps: *steps }
`,
    `jobs:
  a:
    steps:
      # quahog disable=unquoted-variable
      - name: a
        run: echo $a
      - run: echo «$b»
      - run: | # shellcheck disable=SC2086
          echo $c
      - run: |
          echo «$d»
          # quahog disable=all
          echo $e
          # quahog disable=all
      - run: echo «$f»
`,
  ],
  'action.yaml': [
    'runs:\n  using: composite\n  steps:\n    - shell: bash\n      run: echo "«${{ github.head_ref }}»"\n',
  ],
  '.gitlab-ci.yml': [
    `variables: { IMAGE: $CI_REGISTRY_IMAGE/a, FLAGS: { value: -a -b }, script: a $b }
.lines: &lines
  - echo «$a»
.unused: [echo $a]
.other: { setup: [echo «$b»] }
.base: &base
  before_script: echo «$c»
default: { after_script: [echo «$d»] }
one:
  <<: *base
  script:
    - if true; then
    - *lines
    - fi
    - !reference [.other, setup]
    - !reference [.included, script]
    - n=1
    - [echo «$e»]
    - push $IMAGE:$CI_COMMIT_SHA «$FLAGS» $n $[[ inputs.a | truncate(0,1) ]]
two: { extends: .base, script: *lines }
`,
    `spec: { inputs: { a: } }
---
.template: { script: ['if ($a) { b }'] }
.runner: { tags: [saas-windows-medium-amd64] }
windows: { extends: [.template, .runner] }
loop: &loop { <<: *loop, extends: loop, script: &again [*again, echo «$a»] }
`,
  ],
  'compose.yaml': [
    `x-base: &base
  command: a «&&» b
services:
  merged: { <<: *base }
  split:
    command: serve $PORT \${A:-\${B}|} «$$HOME» *.js [[ "a;b"
  shell:
    command: bash -eo pipefail -c "[[ \\"$$a\\" ]] && echo $HOST «$$b»"
  list:
    command: [sh, -c, 'echo \${A} «$$b»']
    healthcheck: { test: [CMD-SHELL, «source» ./a] }
  entry:
    entrypoint: /bin/sh -c
    command: [echo «$$a»]
    healthcheck: { test: curl «$$URL» || exit 1 }
    post_start: [{ command: a «|» b }]
  map:
    image: postgres:16-alpine
    environment: { USER: app, NAME: a b, FROM: $HOST }
    healthcheck: { test: source ./a $$USER «$$NAME» «$$FROM» }
  items:
    environment: [PORT=80, OTHER]
    command: sh -c "serve $$PORT «$$OTHER»"
  open:
    command: echo «"»a
`,
  ],
  Dockerfile: [
    `FROM debian AS base
ARG VERSION=1.2 OTHER
ENV DIR=/opt/$VERSION FLAGS="-a -b"
RUN --mount=type=cache,target=$a get $VERSION $DIR $TARGETARCH «$OTHER» \\  
  # it's a comment

  «$FLAGS» "a <<b c" $((1 << 2))
run «[[ a ]]»
SHELL ["/bin/bash", "-o", "pipefail", "-c"]
RUN [[ a ]]
FROM base
ONBUILD RUN [[ a ]] && echo «$a»
HEALTHCHECK --interval=5s CMD curl «$URL»
FROM debian
RUN [ -f «$a» ] && «source» ./a
# quahog disable=unquoted-variable
RUN echo \\
$a
CMD ["echo «$a»"]
ENTRYPOINT ["sh", "-c"]
`,
    `FROM debian
RUN <<END
if true; then
  echo «$a»
fi
END
RUN <<-'END'
\t#!/usr/bin/env bash
\t[[ a ]] && echo «$b»
\tEND
RUN <<END
#!/usr/bin/python3
print($a
END
RUN cat <<A >«$c» && cat <<B
it's $a
A
RUN $(echo «$d»)
B
COPY <<END /a
RUN echo $a
END
`,
    `FROM node:20-alpine AS base
RUN source ./a && echo «{a,b}» $(( a << b ))
FROM example.test/ubi9/ubi-minimal
RUN source ./a && echo {a,b}
FROM base
CMD ["sh", "-c", "[[ a ]] «<<<b»"]
FROM rubix
RUN «source» ./a && ln -sf /bin/bash /bin/sh
RUN source ./a
`,
    '# syntax=a\n# escape=`\nFROM debian\nRUN echo a\\ b `\n  «$a»\n',
    'FROM mcr.microsoft.com/windows/servercore\nRUN echo "a\\"\nFROM a\nSHELL ["pwsh", "-c"]\nRUN if ($a) { b }\n',
  ],
  Procfile: ["# it's a comment\nweb: serve -p $PORT «$FLAGS»\n\nwork-er:run «$a»\n"],
  'a.sh': [
    '[[ a ]] && echo «$a»',
    '#!/usr/bin/env -S dash -e\n«[[ a ]]»',
    '#!/bin/zsh\necho ${(f)a}',
    '#!/bin/busybox sh\n[[ a ]] «<<<b»',
    '#compdef a\necho ${(f)a}',
    '# shellcheck shell=sh\n«[[ a ]]»',
  ],
};

const unmarked = (sample) => sample.replace(/[«»]/g, '');

function withMarks(text, path) {
  const findings = lintFile(text, path, { rules: { 'carriage-return': path.endsWith('.sh') ? 'off' : 'error' } });
  return findings.reduceRight(
    (result, { start, end }) => `${result.slice(0, start)}«${result.slice(start, end)}»${result.slice(end)}`,
    text,
  );
}

describe.each(Object.entries(SAMPLES))('%s', (path, samples) => {
  test.each(samples)('sample %#', (sample) => expect(withMarks(unmarked(sample), path)).toBe(sample));

  test.each(samples)('sample %# as Windows saves it', (sample) => {
    const saved = `\ufeff${sample.replaceAll('\n', '\r\n')}`;
    expect(withMarks(unmarked(saved), path)).toBe(saved);
  });
});

describe('fixes', () => {
  const step = (run) => `jobs:\n  a:\n    steps:\n      - run: ${run.replaceAll('\n', '\n          ')}\n`;
  const service = (command) => `services:\n  a:\n    command: ${command}\n`;
  const workflow = '.github/workflows/a.yml';

  test.each([
    ['package.json', String.raw`{"scripts":{"a":"a \"b\"\t$c"}}`, String.raw`{"scripts":{"a":"a \"b\"\t\"$c\""}}`],
    [workflow, step('a $b # c'), step('a "$b" # c')],
    [workflow, step("$a/b 'c'"), step(`'"$a/b" ''c'''`)],
    [workflow, step('a\n$b\n\nc $d'), step('a\n"$b"\n\nc "$d"')],
    [workflow, step("'find ''a''\n-name *.c'"), step("'find ''a''\n-name ''*.c'''")],
    [workflow, step('"a \\U0001F600\\x41 \\\n$b\\nc $d"'), step('"a \\U0001F600\\x41 \\\n\\"$b\\"\\nc \\"$d\\""')],
    [workflow, step('|-\n$a/b\n\n  c `d`'), step('|-\n"$a/b"\n\n  c "$(d)"')],
    [workflow, step('>+ # c\na\n$b\n  c $d'), step('>+ # c\na\n"$b"\n  c "$d"')],
    [workflow, step('a=`b ${{ c }}`'), step('a=`b ${{ c }}`')],
    ['.gitlab-ci.yml', 'a:\n  script: [b $c, "d $e"]\n', 'a:\n  script: [b "$c", "d \\"$e\\""]\n'],
    ['compose.yml', service('sh -c "a $$b `c`"'), service('sh -c "a \\"$$b\\" \\"$$(c)\\""')],
    ['compose.yml', service("sh -c 'find -name *.c'"), service("sh -c 'find -name '\\''*.c'\\'''")],
    ['Dockerfile', 'RUN a=`b \\\n# c\n d` \\\n && e $f\n', 'RUN a=$(b \\\n# c\n d) \\\n && e "$f"\n'],
    ['Dockerfile', 'CMD ["sh", "-c", "a $b"]\n', 'CMD ["sh", "-c", "a \\"$b\\""]\n'],
    ['Dockerfile', 'RUN <<E\na $b\nE\n', 'RUN <<E\na "$b"\nE\n'],
    ['Procfile', 'web: a $b\n', 'web: a "$b"\n'],
  ])('%s: %j', (path, text, output) => {
    expect(fixFile(text, path, { unsafe: true }).output).toBe(output);
    const saved = (clean) => `\ufeff${clean.replaceAll('\n', '\r\n')}`;
    expect(fixFile(saved(text), path, { unsafe: true }).output).toBe(saved(output));
  });

  test('leave out one that would change how the file is read, and keep the others', () => {
    // Quoted, the brackets would be the JSON form.
    const { output } = fixFile('RUN [ $a ]\nRUN b $c\n', 'Dockerfile', { unsafe: true });
    expect(output).toBe('RUN [ $a ]\nRUN b "$c"\n');
  });
});

test.each([
  ['package.json', '\ufeff{\n  "a": 1,\n}', 3, 1],
  ['compose.yml', 'a: b\n c: d\n', 1, 4],
  ['compose.yml', 'a:\n  b: *c\n', 2, 6],
  ['Dockerfile', 'FROM a\nRUN cat <<E\nb\n', 2, 9],
  ['Procfile', 'a: b\rc: d\r', 1, 5],
])('a broken %s is refused with its place', (path, text, line, column) => {
  expect(() => lintFile(text, path)).toThrow(expect.objectContaining({ code: 'bad-file', line, column }));
});

test.each([
  ['compose.yml', '['.repeat(5000)],
  ['.gitlab-ci.yml', Array.from({ length: 200 }, (_, n) => `j${n}: { extends: j${n + 1} }\n`).join('')],
  ['package.json', '['.repeat(100_000)],
])('a %s that is nested too deeply is refused', (path, text) => {
  expect(() => lintFile(text, path)).toThrow(expect.objectContaining({ code: 'limit' }));
});

test.each([
  ['a\\.github\\workflows\\compose.yml', '', 'github-actions'],
  ['docker-compose.override.yaml', '', 'compose'],
  ['Dockerfile.dev', '', 'dockerfile'],
  ['api.Dockerfile', '', 'dockerfile'],
  ['Containerfile', '', 'dockerfile'],
  ['bin/run', '#!/bin/sh -e\r\n', 'shell-script'],
  ['bin/run', '#!/usr/bin/env node\n', undefined],
  ['Dockerfile.dockerignore', '', undefined],
  ['Procfile.windows', '', undefined],
  ['composer.yml', '', undefined],
])('the kind of %s', (path, text, host) => expect(hostOf(path, text)).toBe(host));

test('options name the kind and the shell', () => {
  expect(() => lintFile('', 'a.txt')).toThrow(expect.objectContaining({ code: 'unsupported' }));
  expect(() => lintFile('', 'a.txt', { host: 'make' })).toThrow(TypeError);
  expect(lintFile('RUN [[ a ]]', 'a.txt', { host: 'dockerfile' })).toHaveLength(1);
  expect(lintFile('RUN [[ a ]]', 'Dockerfile', { shell: 'bash' })).toEqual([]);
  expect(lintFile('FROM alpine\nRUN [[ a ]]', 'Dockerfile', { shell: 'sh' })).toHaveLength(1);
  expect(lintFile('#!/bin/sh\n[[ a ]]', 'a.sh', { shell: 'bash' })).toHaveLength(1);
});
