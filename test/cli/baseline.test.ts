import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesOf, inProject, JSON_FORMAT, lintIn } from './project.js';

const NAME = 'quahog-baseline.json';
const UPDATE = '--update-baseline';
const read = (root) => readFileSync(join(root, NAME), 'utf8');
const entriesIn = (root) => JSON.parse(read(root)).findings.map(({ file, rule }) => `${file} ${rule}`);
const linesOf = (result) => filesOf(result).flatMap(({ diagnostics }) => diagnostics.map(({ line }) => line));

/** As the first release with a baseline wrote it. Every later one must read it, so it never changes. */
const VERSION_1 = `{
  "version": 1,
  "findings": [
    {
      "file": "B.sh",
      "rule": "backquotes",
      "text": "\`b\`",
      "context": "a=\`b\`",
      "count": 1
    },
    {
      "file": "a/é.sh",
      "rule": "unquoted-variable",
      "text": "$1",
      "context": "rm $1",
      "count": 2
    }
  ]
}
`;
const FILES = { 'a/é.sh': '  rm $1\nrm $1\n', 'B.sh': 'a=`b`' };

test('writes the same sorted file from any folder', () => {
  inProject(FILES, (lint, root) => {
    expect(lint([UPDATE, '..'], { cwd: 'a' }).status).toBe(0);
    expect(read(root)).toBe(VERSION_1);
  });
});

test('reads version 1 from any folder, and for standard input', () => {
  inProject({ ...FILES, [NAME]: VERSION_1 }, (lint) => {
    expect(lint().stdout).toBe('No new findings in 2 files. quahog-baseline.json hides 3 known findings.\n');
    expect(lint([], { cwd: 'a' }).status).toBe(0);
    expect(lint(['--stdin-filename', 'B.sh'], { input: 'a=`b`' }).status).toBe(0);
    expect(linesOf(lint(['--no-baseline', ...JSON_FORMAT]))).toEqual([1, 1, 2]);
  });
});

test('a finding stays known when its line moves, is indented or gains quotes; a new one fails', () => {
  inProject({ 'a.sh': 'cp $1 $2\nrm $3\n' }, (lint, root) => {
    lint([UPDATE]);
    const linesAfter = (text) => (writeFileSync(join(root, 'a.sh'), text), linesOf(lint(JSON_FORMAT)));
    expect(linesAfter('rm $3\nif a; then\n\tcp "$1" $2;\nfi\n')).toEqual([]);
    expect(linesAfter('mv $3 a\nrm $3\n')).toEqual([1]);
    expect(linesAfter('rm $3\nrm $3\n')).toEqual([2]);
  });
});

test('a run on some files keeps the entries of the others', () => {
  inProject({ 'a.sh': 'rm $1', 'b/c.sh': 'rm $1', 'b/d.sh': 'rm $1', 'e.sh': 'rm $1' }, (lint, root) => {
    lint([UPDATE]);
    for (const name of ['a.sh', 'b/c.sh']) writeFileSync(join(root, name), 'a=`b`');
    for (const name of ['b/d.sh', 'e.sh']) rmSync(join(root, name));
    lint([UPDATE], { cwd: 'b' });
    expect(entriesIn(root)).toEqual(['a.sh unquoted-variable', 'b/c.sh backquotes', 'e.sh unquoted-variable']);
    lint([UPDATE]);
    expect(entriesIn(root)).toEqual(['a.sh backquotes', 'b/c.sh backquotes']);
  });
});

test('keeps the entries of a file that failed and of a rule that did not run, and records warnings under --quiet', () => {
  inProject({ 'a.sh': 'a=`b`; rm $1', 'package.json': '{"scripts":{"a":"rm $1"}}' }, (lint, root) => {
    lint([UPDATE, '--quiet']);
    const before = read(root);
    expect(entriesIn(root)).toHaveLength(3);
    writeFileSync(join(root, 'package.json'), '{');
    expect(lint([UPDATE, '--rule', 'backquotes=off']).status).toBe(2);
    expect(read(root)).toBe(before);
  });
});

test('--baseline names another file', () => {
  inProject({ 'a.sh': 'rm $1', 'ci/.keep': '' }, (lint, root) => {
    expect(lint(['--baseline', 'ci/known.json']).stderr).toContain('cannot read ci/known.json');
    lint(['--baseline', 'ci/known.json', UPDATE]);
    expect([lint(['--baseline', 'ci/known.json']).status, existsSync(join(root, NAME))]).toEqual([0, false]);
  });
});

test.each([
  ['{"version":2,"other":1}', /:1:12: this baseline is from a later release/],
  ['{"version":1,"findings":[{"file":"a"}]}', /:1:26: .* needs the key "rule"/],
  ['{\n<<<<<<< HEAD\n', /:2:1: this is not valid JSON/],
])('refuses the baseline %j', (text, message) => {
  expect(lintIn({ [NAME]: text }, [UPDATE])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
