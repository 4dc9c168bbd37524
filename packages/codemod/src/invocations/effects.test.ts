import { expect, test } from 'vitest';
import { effects } from './index.js';

const SIGNS = { read: '<', write: '>', assign: '=' };
const summary = (source) =>
  effects(source)
    .map(({ kind, name }) => SIGNS[kind] + (name ?? '?'))
    .join(' ');

test.each([
  ['> a; PATH=. ls <"b c" 2>&1', '>a =PATH <b c'],
  ['a >>b >|c &>d &>>e <>f >&g; { h; } <i', '>b >c >d >e <f >f >g <i'],
  ['a >&2 3>&- 4>&1- <&3 <<<b < <(c) > >(d >e) <<E\nf\nE', '>e'],
  [`a >"$b" >~/c >*.d >&$e >&'$f'`, '>? >? >? >? >?'],
  ['export a=1 b; read -r c; printf -v d x; for e in 1; do unset f; done', '=a =c =d =e =f'],
  ['echo ${a:=1} $((b++, c + 1)) "$d"; let e=1; exec {f}>g; h[1]=2', '=a =b =e =f >g =h'],
  ['f() { a=1; }; exit; b=1 >c', '=a =b >c'],
  [`sudo A=1 env "$b=2" C=3 sh -c 'D=4 >e'; echo F=5`, '=A =? =C =D >e'],
  [`eval 'a=1'; eval "$b"; . c; read "$d"; (($e = 1))`, '=a =? =? =? =?'],
  ['echo `a=1 >b`; while read c; do d=$c; done', '=a >b =c =d'],
])('%j', (source, expected) => expect(summary(source)).toBe(expected));

test('a range is that of the name, inside a nested script too', () => {
  const source = `env 'A=1' sh -c "BB=2 cat >'c d'"`;
  expect(effects(source).map(({ start, end }) => source.slice(start, end))).toEqual(['A', 'BB', `'c d'`]);
});

test('a syntax error throws, unless the call is tolerant', () => {
  expect(() => effects('a >b; "')).toThrow(expect.objectContaining({ code: 'unterminated-quote' }));
  expect(effects('a >b; "', { tolerant: true })).toEqual([{ kind: 'write', name: 'b', start: 3, end: 4 }]);
});
