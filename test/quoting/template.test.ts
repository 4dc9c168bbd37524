import fc from 'fast-check';
import { sh } from 'quahog';
import { expect, test } from 'vitest';
import { findProgram, lacks, runShell } from '../support/programs.js';
import { fill } from '../support/templates.js';
import { soup } from '../support/texts.js';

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
  ['eval show %', '%'],
  ['eval "show a% \'%\'"', 'a% %'],
  [`eval 'show "%"'`, '%'],
  ['eval eval show %', '%'],
  ['(trap "show %" EXIT)', '%'],
];

const values = fc.sample(soup([...' \n\'"\\$`!*?[]{},~#=^&|;<>()-:q2é'], 5), 100);

for (const shell of ['bash', 'dash', 'zsh']) {
  test.skipIf(lacks(shell))(`values reach ${shell} unchanged from every place`, () => {
    const cases = values.flatMap((value) =>
      PLACES.map(([text, expected]) => [fill(text, value), expected.split('%').join(value)]),
    );
    const script = [`exec 3>&1; show() { printf '%s\\0' "$*"; }`, ...cases.map(([line]) => line)].join('\n');
    expect(runShell(shell, script).stdout.toString().split('\0').slice(0, -1)).toEqual(
      cases.map(([, expected]) => expected),
    );
  });

  test.skipIf(lacks(shell))(`values pass through ${shell} -c unchanged`, () => {
    const program = findProgram(shell);
    const lines = values.map(
      (value) => sh`${program} -ec "printf '%s\\0' ${value} 'a${value}' \"b${value}\" \"\$1\"" _ ${value}`,
    );
    expect(runShell(shell, lines.join('\n')).stdout.toString().split('\0').slice(0, -1)).toEqual(
      values.flatMap((value) => [value, `a${value}`, `b${value}`, value]),
    );
  });
}

test
  .skipIf(lacks('bash') || lacks('zsh'))
  .for([
    'bash +c',
    'bash -rcfile /dev/null -c',
    'bash -coO errexit extglob --',
    'zsh -c -oerrexit',
    '"$(command -v bash)" -c',
    'env A=1 sh -c',
    'echo a | xargs sh -c',
    'sh -c \'exec "$@"\' _ bash -c',
  ])('values pass through %j unchanged', (start) => {
  const some = values.slice(0, 20);
  const lines = some.map((value) => fill(`${start} "printf \\"\\$FORMAT\\" %"`, value));
  const script = [sh`export PATH=${process.env.PATH}`, `export FORMAT='%s\\0'`, ...lines].join('\n');
  expect(runShell('bash', script).stdout.toString().split('\0').slice(0, -1)).toEqual(some);
});

test.for([
  ['a ', '%'],
  ['', '%/'],
  ['a ', '%"$b"'],
  ['export', ' a=%'],
  ['for a in', ' %', '; do :; done'],
  ['eval a ', '%'],
])('tens of thousands of values fit after %j, as %j', ([start, unit, end = '']) => {
  const text = start + unit.repeat(30_000) + end;
  expect(fill(text, 'x').replaceAll("'", '')).toBe(text.replaceAll('%', 'x'));
});
