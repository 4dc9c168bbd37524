import { expect, test } from 'vitest';
import { hostOf } from '@quahog/hosts';
import { lintFile } from '@quahog/lint';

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
  ['Dockerfile-go', '', 'dockerfile'],
  ['Dockerfile_arm64', '', 'dockerfile'],
  ['Dockerfile-alpine.template', '', undefined],
  ['Dockerfile.md', '', undefined],
  ['db.compose.yml', '', 'compose'],
  ['docker-stack.yml', '', 'compose'],
  ['.gitlab-ci/docker-compose.yml', '', 'compose'],
  ['.gitlab/ci/test/unit.yml', '', 'gitlab-ci'],
  ['.gitlab-ci-nightly.yml', '', 'gitlab-ci'],
  ['.forgejo/workflows/a.yml', '', 'github-actions'],
  ['bin/run', '#!/bin/sh -e\r\n', 'shell-script'],
  ['bin/run', '#!/usr/bin/env node\n', undefined],
  ['Dockerfile.dockerignore', '', undefined],
  ['Procfile.windows', '', undefined],
  ['composer.yml', '', undefined],
])('the kind of %s', (path, text, host) => expect(hostOf(path, text)).toBe(host));

test('options name the kind and the shell', () => {
  expect(() => lintFile('', 'a.txt')).toThrow(expect.objectContaining({ code: 'unsupported' }));
  expect(() => lintFile('', 'a.txt', { host: 'ninja' })).toThrow(TypeError);
  expect(lintFile('RUN [[ -f a ]]', 'a.txt', { host: 'dockerfile' })).toHaveLength(1);
  expect(lintFile('RUN [[ -f a ]]', 'Dockerfile', { shell: 'bash' })).toEqual([]);
  expect(lintFile('FROM alpine\nRUN [[ -f a ]]', 'Dockerfile', { shell: 'sh' })).toHaveLength(1);
  expect(lintFile('#!/bin/sh\n[[ -f a ]]', 'a.sh', { shell: 'bash' })).toHaveLength(1);
});
