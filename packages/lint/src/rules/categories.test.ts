// Pairs that look alike, of which only one is sure to be a bug.
import { expect, test } from 'vitest';
import { lintFile } from '../index.js';

const bash = (text) => ['a.sh', `#!/bin/bash\n${text}\n`];
const sh = (text) => ['a.sh', `#!/bin/sh\n${text}\n`];
const service = (command) => ['compose.yaml', `services:\n  a:\n    command: ${command}\n`];
const image = (command) => ['Dockerfile', `FROM debian\nRUN export KEYS=/k\nRUN ${command}\n`];

test.each([
  ['joined-array', bash('a=(b c); sh -c "rm ${a[@]}"'), bash('a=(b c); git commit -m "rm ${a[@]}"')],
  ['lost-variable', image('ls "$KEYS"'), image('rm -rf "$KEYS" a')],
  ['overwritten-input', bash('sort a > a'), bash('convert a > a')],
  ['overwritten-input', bash('cat a | convert > a'), bash('cat a; convert a | sort > a')],
  ['overwritten-input', bash('{ cat a; } >> a'), bash('{ flock 4; cat a; } 4>> a')],
  ['overwritten-input', bash('{ echo "$(cat a)"; } > a'), bash('sort a 2> a')],
  ['overwritten-input', bash('tail a | serve > a'), bash('(until tail a; do :; done) | serve > a')],
  ['missing-separator', bash('cp a b \\\n rm -f c'), bash('rm -f a \\\n rm -f c')],
  ['missing-separator', bash('set -e \\\n echo a > b'), bash('set -e \\\n echo a')],
  [
    'unreachable-handler',
    bash('set -e; a; if [ $? != 0 ]; then b; fi'),
    bash('set -e; a; if [ $? != 0 ]; then echo b >&2; fi'),
  ],
  ['overwritten-input', bash('while read -r b; do c >> a; done < a'), bash('if cat a; then convert a > a; fi')],
  ['sh-bash-variable', sh('[ "$UID" != 0 ]'), sh('[ "$USER" != root -a "$UID" != 0 ]')],
  ['sh-builtin', sh('pushd a'), sh('serve & disown')],
  ['misused-builtin', bash('set -e; local a=1'), bash('set $list; local a=1')],
  ['operator-without-shell', service('serve >log 2>&1'), service('serve 2>&1')],
])('%s is sure of %j, and not of %j', (name, ...files) => {
  const categories = files.map(([path, text]) =>
    lintFile(text, path).flatMap(({ rule, category }) => (rule === name ? category : [])),
  );
  expect(categories).toEqual([['correctness'], ['suspicious']]);
});

test('an assignment for Make that a tab puts in a recipe is told as such', () => {
  const [{ message }] = lintFile('a:\n\tb\n\nifeq ($(OS),SunOS)\n\tCFLAGS= -g\nendif\n', 'Makefile');
  expect(message).toContain('remove the tab');
});
