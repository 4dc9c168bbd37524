// test/quoting/template.test.ts runs the results in real shells.
import { describe, expect, test } from 'vitest';
import { fill } from '../../../../test/support/templates.js';
import { sh } from './sh.js';

const refused = (message) => expect.objectContaining({ code: 'unquotable', message });

describe('each value gets the quoting of its place', () => {
  test.for([
    ['a %', 'b c', "a 'b c'"],
    ['a % %', 7, 'a 7 7'],
    ['a %', 'if', 'a if'],
    ['a %', '-p', 'a -p'],
    ['a --to=%', 'd/e.f-g', 'a --to=d/e.f-g'],
    ['a --to=%', 'd:e', "a --to='d:e'"],
    ['a --to=%', 'd,e', "a --to='d,e'"],
    ['a --to=%', '', "a --to=''"],
    ["a '%'", "e'", "a 'e'\\'''"],
    ["a '%'", '^b^\n^', "a ''\\^'b^\n'\\^''"],
    ['a "%"', '$`"\\', 'a "\\$\\`\\"\\\\"'],
    ['a "%"', '^b^!\n^', 'a ""\\^"b^"\\!"\n"\\^""'],
    ['a "$b%"', 'c', 'a "$b""c"'],
    ['a "${b}%"', 'c', 'a "${b}c"'],
    ['a "$(b)%"', 'c', 'a "$(b)c"'],
    ['a "$b-%"', 'c', 'a "$b-c"'],
    ['a $b%', 'c', "a $b'c'"],
    ['a $b\\\n%', 'c', "a $b\\\n'c'"],
    ['a ${b}%', 'c', 'a ${b}c'],
    ['a ${b:-%}', 'c', 'a ${b:-c}'],
    ['a ${b:-%}', 'c-d', "a ${b:-'c-d'}"],
    ['a ${b:-x%}', 'c', "a ${b:-x'c'}"],
    ["a '$'% '\\'% \\$% '$%' '\\%'", 'b', "a '$'b '\\'b \\$b '$b' '\\b'"],
    ['a {x,%} [%] ~% @(b)%', 'y', "a {x,'y'} ['y'] ~'y' @(b)'y'"],
    ['a "b"{x,%}', 'y', `a "b"{x,'y'}`],
    ['a {x,%} {x,../%} ..% {x}..% {.x%}', 'y,z', "a {x,'y,z'} {x,../'y,z'} ..'y,z' {x}..'y,z' {.x'y,z'}"],
    ["a {'..'%}", ',', "a {'..'','}"],
    ['a {."".%}', 'b', `a {."".'b'}`],
    ['a --to=%', "it's", `a --to="it's"`],
    ['a; a; a; i%/', 'f', "a; a; a; i'f'/"],
    ['/a; i%', 'f', "/a; i'f'"],
    ['a {1..%}', '5', "a {1..'5'}"],
    ['a {".."%}', ',', `a {".."','}`],
    ['a %>f 1%<f %\\\n\\\n>f % >f', '2', "a '2'>f 1'2'<f '2'\\\n\\\n>f 2 >f"],
    ['a >% >b% 2>&%', '12', 'a >12 >b12 2>&12'],
    ['a >&%', '-', 'a >&-'],
    ['a >%', 'b-c', 'a >b-c'],
    ['b=% c=d% a', 'A-1', 'b=A-1 c=dA-1 a'],
    ['% %', 'A=1', "'A=1' A=1"],
    ['% a', 'b-c', 'b-c a'],
    ['time %', '-p', "time '-p'"],
    ['i% i%', 'f', "i'f' if"],
    ['/% ; b; ./% ; %/a', 'f', "/f ; b; ./f ; 'f'/a"],
    ['coproc % %', 'if', "coproc 'if' 'if'"],
    ['for % in % a%; do :; done', 'if', "for 'if' in if aif; do :; done"],
    ['select a in %; do :; done', 'b-c', 'select a in b-c; do :; done'],
    ['a=(% b% [1]=%)', 'c-d', "a=(c-d bc-d [1]='c-d')"],
    ['[[ % =~ % ]]', '-f', "[[ '-f' =~ '-f' ]]"],
    ['[[ % == % ]]', 'ab', '[[ ab == ab ]]'],
    ['[[ -e % && % -ef % ]]', 'a.b', "[[ -e 'a.b' && 'a.b' -ef 'a.b' ]]"],
    ['((1)) >%; for ((;;)) do a %; done', 'b', '((1)) >b; for ((;;)) do a b; done'],
    ['a "$(b %)"', 'c d', `a "$(b 'c d')"`],
    ['let a >%', 'b', 'let a >b'],
    ['a[1]=% ; a -i b[%]', 'c', "a[1]=c ; a -i b['c']"],
    ['export -x a=% b[1]=% c-a "d=e[%]" $f', 'c', `export -x a=c b[1]='c' c-a "d=e[c]" $f`],
    ['local -a b=(%)', 'c d', "local -a b=('c d')"],
    ['$a -i b[%]', 'c', "$a -i b['c']"],
    ['a \ue000 %', 'b c', "a \ue000 'b c'"],
  ])('%j with %j', ([text, value, expected]) => expect(fill(text, value)).toBe(expected));

  test('an array is several words', () => {
    expect(sh`cp ${['a b', 1n]}`).toBe("cp 'a b' 1");
    expect(sh`${[]} ${'if'}; ${['if', 'if']}; ${''} ${'if'}`).toBe(` 'if'; 'if' if; '' if`);
    expect(sh`a=(${['b', 'c d']}); for a in ${[]}; do :; done`).toBe("a=(b 'c d'); for a in ; do :; done");
  });
});

describe('a place where no quoting is safe', () => {
  const UNSAFE = {
    'in arithmetic': [
      '$((%))',
      '((%))',
      '$[%]',
      'for ((%;;)) do :; done',
      '${a:%}',
      '${a[%]}',
      '$(( $(a %) ))',
      'let a=%',
    ],
    'in a subscript': [
      'a[%]=1',
      'a=([%]=1)',
      'declare "ab[cd%]=1"',
      'export "a[$b%]=1"',
      'typeset "a$b[%]"',
      'readonly "a[%]"',
    ],
    'beside `-eq`, which evaluates it': ['[[ % -eq 1 ]]'],
    'beside `-v`, which evaluates it': ['[[ -v % ]]'],
    'in a comment': ['a # %'],
    'in a here-document': ['a <<E\n%\nE', "a <<'E'\n%\nE"],
    "in a here-document's delimiter": ['a <<%', 'a <<b%\nc'],
    'after `$`': ['a $%', 'a "$%"', 'a $\\\n%'],
    'after a backslash': ['a \\%', 'a "\\%"'],
    'in a malformed expansion': ['a ${%}'],
    "inside `$'…'`": ["a $'%'"],
    'inside `$"…"`': ['a $"%"'],
    'inside backquotes (use `$(…)`)': ['a `b %`'],
    'in a `${…}` inside double quotes': ['"${a:-%}"'],
    'in an argument that `local` evaluates': ['local -a b=%', 'local -xri "b"=%'],
  };

  test.for(Object.entries(UNSAFE).flatMap(([place, texts]) => texts.map((text) => [text, place])))(
    '%j is %s',
    ([text, place]) => expect(() => fill(text, 'x')).toThrow(refused(`no quoting is safe ${place}`)),
  );

  test.for(['x', '1x', 'x1', ''])('%j is no descriptor', (value) => {
    expect(() => sh`a >&${value}`).toThrow(refused(expect.stringContaining('only a descriptor')));
  });

  test.for(['a {1..%}', 'a {10.."%"}', 'a {%..9}', 'a {"1"..%}'])('a comma would undo the braces of %j', (text) => {
    expect(() => fill(text, 'a,b')).toThrow(refused('no quoting hides a comma from `{a..b}`'));
  });

  test('the error has the place of the value', () => {
    expect(() => sh`a ${'long'} $((${1}))`).toThrow(expect.objectContaining({ start: 7, end: 8 }));
  });
});

describe('what is not text is refused', () => {
  test.for([
    [undefined, 'undefined'],
    [null, 'null'],
    [true, 'boolean'],
    [[{}], 'object'],
  ])('%j', ([value, name]) => {
    const message = `a value in sh must be a string, a number or an array of them, not ${name}`;
    expect(() => sh`a ${value}`).toThrow(new TypeError(message));
  });

  test('a call that is no template', () => {
    for (const args of [['a'], [['a'], 'b'], [['a', 1], 'b']]) {
      expect(() => sh(...args)).toThrow(new TypeError('sh is a template tag: write sh`…`'));
    }
  });

  test.for(['a "%"', "a '%'", 'a b%', 'a=%', 'a >%', 'for % in a; do :; done'])('an array in %j', (text) => {
    expect(() => fill(text, ['b'])).toThrow(refused('an array must stand alone, in a list of words'));
  });

  test('an empty array for a command, and NUL', () => {
    expect(() => sh`a && ${[]}\nb`).toThrow(refused('an empty array leaves no command here'));
    expect(() => sh`a '${'\0'}'`).toThrow(refused(expect.stringContaining('"\\u0000"')));
  });
});

describe('backslashes', () => {
  test('one that JavaScript would drop or refuse stays', () => {
    expect(sh`grep 'a\.b' "\$c \"d\"" e\ f \;`).toBe(String.raw`grep 'a\.b' "\$c \"d\"" e\ f \;`);
    expect(sh`sed 's/\(a\)/\1\u\x\0\xg/'`).toBe(String.raw`sed 's/\(a\)/\1\u\x\0\xg/'`);
  });

  test("JavaScript's own escapes work", () => {
    expect(sh`a '\\. \\n \` \${b} \b\f\n\r\t\v \x41\xe9\u00E9\u{1f600}b \
c'`).toBe(`a '\\. \\n \` \${b} \b\f\n\r\t\v Aéé😀b c'`);
  });

  test('an array that a program built is taken as it is', () => {
    const texts = ["a '\\\\'"];
    expect([sh(texts), sh(Object.assign([...texts], { raw: texts }))]).toEqual([texts[0], texts[0]]);
  });
});
