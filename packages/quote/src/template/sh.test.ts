import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { soup } from '../../../../test/support/texts.js';
import { sh } from './sh.js';

/** Calls the tag on a text in which each `%` is a hole. */
const fill = (text, value) =>
  sh(
    text.split('%'),
    ...text
      .split('%')
      .slice(1)
      .map(() => value),
  );

test('each value gets the quoting of its place', () => {
  expect(sh`cp ${['a b', 'c']} --to=${'d'} '${"e'"}' "${'$f'}" ${7}`).toBe(`cp 'a b' c --to=d 'e'\\''' "\\$f" 7`);
  expect(sh`${'A=1'} ${'A=1'}; ${[]} ${'if'}; ${['if', 'if']}`).toBe(`'A=1' A=1;  'if'; 'if' if`);
  expect(sh`a ${2}>f $b${'c'} {x,${'y,z'}} ~${'root'}; time ${'-p'}`).toBe(
    `a '2'>f $b'c' {x,'y,z'} ~'root'; time '-p'`,
  );
  expect(sh`[[ ${'-f'} =~ ${'a.b'} ]]`).toBe(`[[ '-f' =~ 'a.b' ]]`);
});

test.each([
  '$((%))',
  '((%))',
  '$[%]',
  'for ((%;;)) do :; done',
  '${a:%}',
  '${a[%]}',
  'a[%]=1',
  '[[ % -eq 1 ]]',
  '$(( $(a %) ))',
  'a # %',
  'a <<E\n%\nE',
  "a <<'E'\n%\nE",
  'a <<%',
  'a $%',
  'a "$%"',
  'a $\\\n%',
  'a \\%',
  'a "\\%"',
  'a ${%}',
  "a $'%'",
  'a `b %`',
  '"${a:-%}"',
  'a >&%',
  'let a=%',
  'declare a[%]=1',
  'local -a b=%',
])('no quoting is safe in %j', (text) => {
  expect(() => fill(text, 'x')).toThrow(expect.objectContaining({ code: 'unquotable' }));
});

test('what is not text is refused', () => {
  for (const value of [undefined, null, {}, true]) expect(() => sh`a ${value}`).toThrow(TypeError);
  for (const run of [() => sh`a && ${[]}\nb`, () => sh`a "${['b']}"`, () => sh`a=${['b']}`, () => sh`a '${'\0'}'`]) {
    expect(run).toThrow(expect.objectContaining({ code: 'unquotable' }));
  }
});

const PLACES = [
  ['show %', '%'],
  ['show a%b%', 'a%b%'],
  ["show 'a%'", 'a%'],
  ['show "$u%"', '%'],
  ['show $u%', '%'],
  ['v=%; show "$v"', '%'],
  ['show ${u:-%}', '%'],
  [': "$(show % >&3)"', '%'],
  ['for v in %; do show "$v"; done', '%'],
  ['case a% in a%) show a;; esac', 'a'],
  ['show %>&1', '%'],
];

for (const shell of ['bash', 'dash', 'zsh']) {
  test.skipIf(lacks(shell))(`values reach ${shell} unchanged from every place`, () => {
    const values = fc.sample(soup([...' \n\'"\\$`!*?[]{},~#=^&|;<>()-:q2é'], 5), 150);
    const cases = values.flatMap((value) =>
      PLACES.map(([text, expected]) => [fill(text, value), expected.split('%').join(value)]),
    );
    const script = [`exec 3>&1; show() { printf '%s\\0' "$*"; }`, ...cases.map(([line]) => line)].join('\n');
    expect(runShell(shell, script).stdout.toString().split('\0').slice(0, -1)).toEqual(
      cases.map(([, expected]) => expected),
    );
  });
}
