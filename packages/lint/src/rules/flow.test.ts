// What one step, file or comment hands to the next.
import { expect, test } from 'vitest';
import { lintFile, lintProjectFile } from '../index.js';

const described = (findings) => findings.map(({ rule, category }) => `${rule} ${category}`);

function inSteps(...runs) {
  const steps = runs.map((run) => ({ run }));
  return described(
    lintFile(JSON.stringify({ jobs: { a: { 'runs-on': 'ubuntu-latest', steps } } }), '.github/workflows/a.yml'),
  );
}

function inRepository(text, others) {
  const files = { 'bin/a.sh': `#!/bin/bash\n${text}`, ...others };
  const repository = {
    path: 'bin/a.sh',
    files: () => Object.keys(files),
    has: (path) => path in files,
    read: (path) => files[path],
    once: (analyse) => analyse(repository),
  };
  return described(lintProjectFile(files['bin/a.sh'], 'bin/a.sh', { repository }, false).diagnostics);
}

test('a step gets what the steps before it write to $GITHUB_ENV, and nothing else', () => {
  const [write, remove] = ['{ echo "OUT=dist"; } >> "$GITHUB_ENV"', 'rm -rf "$OUT"/*'];
  expect(inSteps(write, remove)).toEqual([]);
  expect(inSteps(remove, write)).toEqual(['rm-of-root suspicious']);
  expect(inSteps('export TAG=v1', 'push "$TAG"')).toEqual(['lost-variable correctness']);
  expect(inSteps('export TAG=v1; env >> "$GITHUB_ENV"', 'push "$TAG"')).toEqual([]);
});

test.each([
  ['ls "$out_dir"', { 'bin/lib.sh': 'out_dir=dist' }, []],
  ['ls "$outdir"', { 'bin/lib.sh': 'out_dir=dist' }, ['undefined-variable correctness']],
  ['ls "$outdir"', { 'lib.sh': '. ./bin/more.sh', 'bin/more.sh': 'out_dir=dist' }, ['undefined-variable correctness']],
  ['ls "$outdir"', { 'bin/lib.sh': 'out_dir=dist; eval "$(tool)"' }, ['undefined-variable suspicious']],
  ['ls "$outdir"', { 'bin/lib.sh': 'out_dir=dist', Makefile: 'export outdir = a' }, []],
  ['ls "$outdir"', {}, []],
  ['load_setings', { 'bin/lib.sh': 'load_settings() { :; }' }, ['undefined-function correctness']],
])('%s after sourcing lib.sh, beside %j', (line, others, expected) => {
  expect(inRepository(`. "$(dirname "$0")/lib.sh"\n${line}\n`, others)).toEqual(expected);
});

test.each([
  ['a.sh', 'echo "x # quahog disable-file=all"\npip install a>=1\n'],
  ['a.sh', 'cat <<END\n# quahog disable-file=all\nEND\npip install a>=1\n'],
  ['.gitlab-ci.yml', 'a:\n  stage: "b # quahog disable-file=all"\n  script: pip install a>=1\n'],
])('a disable comment in a string of %s is text', (path, text) => {
  expect(described(lintFile(text, path))).toEqual(['version-redirect correctness']);
});

test('categories pick the findings', () => {
  const text = 'cd "$1"\nrm -r a $2\nplace="my files"\ncd $place || exit\n';
  const rulesOf = (...categories) => described(lintFile(text, 'a.sh', { categories }));
  expect(rulesOf('correctness')).toEqual(['unquoted-variable correctness']);
  expect(rulesOf('suspicious', 'style')).toEqual(['unchecked-cd suspicious', 'unquoted-variable style']);
  expect(() => rulesOf('bugs')).toThrow(TypeError);
});
