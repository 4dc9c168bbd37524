import { expect, test } from 'vitest';
import { readFile } from './file.js';
import { guessKind, KINDS } from './kinds.js';

const SAMPLES = {
  bash: 'ls -l',
  sh: '#!/bin/sh\nls -l',
  markdown: '# Title\n\n```sh\nls -l\n```\n',
  'package-json': '{ "scripts": { "a": "ls -l" } }',
  dockerfile: 'FROM debian\nRUN ls -l\n',
  circleci: 'version: 2.1\njobs:\n  a:\n    steps:\n      - run: ls -l\n',
  travis: 'language: c\nscript: ls -l\n',
  'azure-pipelines': 'steps:\n  - bash: ls -l\n',
  'bitbucket-pipelines': 'pipelines:\n  default:\n    - step:\n        script:\n          - ls -l\n',
  'github-actions': 'jobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n      - run: ls -l\n',
  'gitlab-ci': 'a:\n  script:\n    - ls -l\n',
  compose: 'services:\n  a:\n    command: ls -l\n',
  makefile: 'all: a b\n\tls -l\n',
  lefthook: 'pre-commit:\n  jobs:\n    - run: ls -l\n',
  procfile: 'web: ls -l\n',
};

test.each(Object.keys(KINDS))('a pasted %s file is recognised and read', (name) => {
  const kind = guessKind(SAMPLES[name]);
  expect(kind).toBe(KINDS[name]);
  expect(readFile(SAMPLES[name], kind).commands.map(({ source }) => source.trim().split('\n').at(-1))).toEqual([
    'ls -l',
  ]);
});

test.each([
  '- run: ls -l\n',
  '      - uses: actions/checkout@v4\n      - run: ls -l\n',
  '- name: List\n  if: always()\n  run: |\n    ls -l\n',
  'steps:\n  - name: List\n    run: ls -l\n',
])('the pasted steps %j are read as a workflow', (text) => {
  expect(guessKind(text)).toBe(KINDS['github-actions']);
  expect(readFile(text, guessKind(text)).commands.map(({ source }) => source.trim())).toEqual(['ls -l']);
});
