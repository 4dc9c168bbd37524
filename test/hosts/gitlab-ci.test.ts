import { lintFile } from '@quahog/lint';
import { HOLE } from '@quahog/semantic';
import { expect, test } from 'vitest';
import { shellOf, snippetsOf, testSamples } from './samples.js';

const PATH = '.gitlab-ci.yml';

testSamples(PATH, [
  `variables: { IMAGE: $CI_REGISTRY_IMAGE/a, NAME: { value: a b.txt }, script: a $b }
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
    - push $IMAGE:$CI_COMMIT_SHA «$NAME» $n $[[ inputs.a | truncate(0,1) ]]
two: { extends: .base, script: *lines }
`,
  `spec: { inputs: { a: } }
---
.template: { script: ['if ($a) { b }'] }
.runner: { tags: [saas-windows-medium-amd64] }
windows: { extends: [.template, .runner] }
loop: &loop { <<: *loop, extends: loop, script: &again [*again, echo «$a»] }
`,
  `.open: &open
  - if true; then
.close: [fi]
a:
  before_script: [*open]
  script: [b, !reference [.close]]
b:
  before_script: [echo]
  script: [b, «fi»]
`,
  `.setup: &setup
  - export OUT=dist
  - shopt -s globstar
a:
  before_script: [*setup, LOG=a.log]
  script: [rm $OUT $LOG src/**/*.js]
  after_script: [rm «$OUT»]
`,
  `a:
  image: alpine
  services:
    - name: debian
      entrypoint: ['']
      command: [sh, -c, «source» ./a]
  run:
    - { name: a, script: rm $OUT «$b» «<<<c», env: { OUT: dist } }
b:
  script:
    - &line echo «$a»
    - «curl -H "Token: a" b»
  after_script: [*line]
`,
]);

test.each([
  ['a: { script: a }', ['bash?']],
  ['a: { image: node:20, script: a }', ['bash']],
  ['a: { image: alpine:3, script: a }', ['ash']],
  ['a: { image: { name: example.test/ci:alpine }, script: a }', ['bash?']],
  ['variables: { V: 20-alpine }\ndefault: { image: "node:$V" }\na: { script: a }', ['ash?']],
  ['image: alpine\na: { inherit: { default: false }, script: a }', ['bash?']],
  ['.t: { script: a }\na: { extends: .t, image: alpine }\nb: { extends: .t, image: debian }', ['bash?']],
  ['a: { tags: [win64-ps], script: a }', ['unknown']],
  ['a: { tags: [darwin], script: a }', ['bash?']],
  ['a: { image: example.test/servercore:ltsc2022, script: a }', ['unknown']],
  ['a: { extends: .windows, script: a }', ['foreign']],
  ['build windows: { image: debian, script: a }', ['bash']],
  ['a: { tags: [$OS], parallel: { matrix: [OS: [linux, windows]] }, script: a }', ['foreign']],
  ['.t: { script: a }\na: { extends: .t, tags: [windows] }\nb: { extends: .t }', ['foreign']],
  ['a: { before_script: [Set-Location a], script: [b] }', ['foreign', 'foreign']],
])('the shell in %j', (text, shells) => expect(snippetsOf(text, PATH).map(shellOf)).toEqual(shells));

test.each([
  ['variables: { A: { value: a, options: [a, b] } }\nj: { script: x }', ['a', 'b']],
  ['variables: { A: a }\nj: { inherit: { variables: [B] }, script: x }', []],
  ['variables: { A: a }\nj: { parallel: { matrix: [A: [b, c], A: d] }, script: x }', ['b', 'c', 'd']],
  ['j: { variables: { A: a }, rules: [variables: { A: -b -c }], script: x }', ['a', '-b -c']],
  ['workflow: { rules: [variables: { A: a }] }\nj: { script: x }', ['a']],
  ['.v: { variables: { A: a } }\nj: { variables: !reference [.v, variables], script: x }', ['a']],
  ['.v: { variables: { B: a } }\nj: { variables: { A: !reference [.v, variables, B] }, script: x }', ['a']],
  ['.a: { variables: { A: a } }\n.b: { variables: { A: b } }\nj: { extends: [.a, .b], script: x }', ['b']],
  ['.t: { script: x }\nj: { extends: .t, variables: { A: a } }\nk: { extends: .t, variables: { A: b } }', ['a', 'b']],
  ['default: { before_script: [A="a $(b)", A=c d] }\nj: { script: x }', [`a ${HOLE}`]],
])('the values of A in %j', (text, values) =>
  expect(snippetsOf(text, PATH).at(-1).start.valuesOf('A')).toEqual(values),
);

test('the runner stops at an error, unless an earlier script turns that off', () => {
  const snippets = snippetsOf('a: { before_script: [set +e], script: [a], after_script: [b] }', PATH);
  expect(snippets.map(({ start }) => start.options.includes('errexit'))).toEqual([true, false, true]);
});

test('aliases that stand for a huge script are not expanded', () => {
  const levels = Array.from({ length: 40 }, (_, n) => `.l${n + 1}: &l${n + 1} [*l${n}, *l${n}]\n`).join('');
  expect(snippetsOf(`.l0: &l0 [if a; then]\n${levels}j: { script: *l40 }`, PATH)).toHaveLength(1);
});

test.each([
  ['[a \\, b]', ['\\']],
  ['[x, a |, b]', ['|']],
  ["['a # b |', c]", []],
  ["['a ${{ job.inputs.b }}']", []],
])('the syntax errors in the items %s', (items, places) => {
  const text = `a:\n  script: ${items}\n`;
  const found = lintFile(text, PATH).filter(({ rule }) => rule === 'syntax-error');
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(places);
});
