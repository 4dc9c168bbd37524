import { lintFile } from '@quahog/lint';
import { expect, test } from 'vitest';
import { shellOf, snippetsOf, testSamples } from './samples.js';

testSamples('compose.yaml', [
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
  `services:
  hash: { command: "serve #fff «&&» b" }
  parenthesis: { command: serve --rule=Host«(»a) }
  quoted: { command: serve '(a)' "(b)" \\(c\\) }
  template: { command: 'sh -c "echo «\${A%x}» \${B:?no}"' }
  reset: { entrypoint: null, command: !reset null }
`,
  `services:
  base: { image: alpine, entrypoint: [sh, -c], environment: [OUT=dist] }
  near:
    extends: { service: base }
    command: [source ./a $$OUT «$$b»]
  far:
    extends: { file: other.yml, service: base }
    command: [echo $$HOME]
  hooks:
    pre_start: [{ image: debian, command: sh -c '«source» ./a' }]
    develop: { watch: [{ action: sync+exec, exec: { command: a «&&» b } }] }
  inline:
    build:
      dockerfile_inline: |
        FROM debian
        RUN echo $FILLED \\
          «$$b»
  windows:
    platform: windows/amd64
    healthcheck: { test: if (a) b }
`,
]);

const service = (fields) => JSON.stringify({ services: { a: fields } });

test('a backslash in double quotes escapes any character', () => {
  const [, script] = snippetsOf(service({ command: String.raw`sh -ec "find \( \"a\" \\) \."` }), 'compose.yml');
  expect(script.excerpt.text).toBe(String.raw`find ( "a" \) .`);
  expect(script.start.options).toEqual(['errexit']);
});

test('a line break is a blank, and a backslash does not continue a line', () => {
  const read = (command) => snippetsOf(service({ command }), 'compose.yml');
  expect(read('a\n  b "c\nd"\n')[0].excerpt.text).toBe('a   b "c\nd"\n');
  expect(read('sh -c "a \\\n b"')[1].excerpt.text).toBe('a \n b');
  expect(read('a \\\n b')[0].refusals).toMatchObject([{ start: 2 }]);
});

test('a hole tells what it stands for', () => {
  const [{ holes }] = snippetsOf(`\ufeff${service({ command: 'a $A${B} ${C:-c} ${D:+-d}' })}`, 'compose.yml');
  expect(holes.map(({ variable }) => variable)).toEqual(['A', 'B', undefined, undefined]);
});

test.each([
  [{ image: 'postgres:16' }, 'sh'],
  [{ image: 'postgres:${TAG:-16-alpine}' }, 'ash'],
  [{ image: 'postgres:${TAG}' }, 'sh?'],
  [{ image: 'alpine', build: '.' }, 'sh?'],
])('the sh of %j', (fields, shell) => {
  expect(snippetsOf(service({ ...fields, healthcheck: { test: 'a' } }), 'compose.yml').map(shellOf)).toEqual([shell]);
});

test('a broken inline Dockerfile is refused with its place in the file', () => {
  const text = 'services:\n  a:\n    build:\n      dockerfile_inline: |\n        FROM a\n        RUN cat <<E\n';
  expect(() => lintFile(text, 'compose.yml')).toThrow(
    expect.objectContaining({ code: 'bad-file', line: 6, column: 17 }),
  );
});
