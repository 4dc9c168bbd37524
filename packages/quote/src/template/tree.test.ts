import { parse, staticValue } from '@quahog/ast';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { command, print, tree, word } from '../index.js';

const first = (source) => parse(source).body[0];
const [a, b] = [command(['a']), command(['b'])];
const { assignments, words, redirects } = first('X=1 c "$d" *.e 2>f <g');

test.each([
  [tree`if ${command(['test', '-f', 'a b'])}; then cat ${"it's"}; fi`, `if test -f 'a b'; then cat "it's"; fi`],
  [tree`${'if'} --n=${1} "x ${'$y'}" ${['p q', 'r']}`, `'if' --n=1 "x \\$y" 'p q' r`],
  [tree`${assignments} sudo ${words} ${redirects}`, 'X=1 sudo c "$d" *.e 2>f <g'],
  [tree`cp ${['a b', words[1]]} ${[]} to >log`, `cp 'a b' "$d" to >log`],
  [tree`echo ${words[1]}/x "$n${word('y z')}" ${{ type: 'Parameter', name: 'p' }}`, 'echo "$d"/x "${n}y z" $p'],
  [tree`${'my-f'}() { ${'V'}=${'a b'}; }`, `my-f() { V='a b'; }`],
  [tree`{ ${[a, b]}; } ${[]}`, '{ a; b; }'],
  [tree`${first('a || b')} | ${[a, b]}`, '{ a || b; } | { a; b; }'],
  [tree`${first('a &')}; b`, 'a & b'],
  [tree`${a} 2>&1 | ${first('b >x')} >y`, 'a 2>&1 | { b >x; } >y'],
  [tree`f() ${first('(a)')} ${redirects}`, 'f() (a) 2>f <g'],
  [tree`x=$(${first('(a)')})`, 'x=$( (a))'],
  [tree`[[ ${first('[[ a || b ]]').condition} && c =~ ^d+$ ]]`, '[[ ( a || b ) && c =~ ^d+$ ]]'],
  [tree`case x in ${first('case y in p) a;; q) b;; esac').items} esac`, 'case x in p) a;; q) b;; esac'],
  [tree`case x in ${[]} esac`, 'case x in  esac'],
  [tree`while ${first('read x <<E\n 1\nE\n')}; do b; done`, 'while read x <<E; do b; done\n 1\nE\n'],
  [tree`sh -c 'echo ${'a;b'}'`, `sh -c 'echo '\\''a;b'\\'''`],
  [tree`a; ${parse('b\nc')}`, 'a; b\nc'],
  [
    tree`
      if a; then
        ${parse('for x; do\n  echo "1\n2"\ndone\nb')}
      fi
    `,
    'if a; then\n  for x; do\n    echo "1\n2"\n  done\n  b\nfi',
  ],
])('template %#', (built, expected) => expect(print(built, { quoting: 'preserve' })).toBe(expected));

test('one statement comes as itself, and the values are left unchanged', () => {
  const value = first('a  b >c');
  const saved = structuredClone(value);
  expect([tree`${value} &`.type, tree`${value};`.type, tree`${value}; b`.type]).toEqual([
    'Background',
    'SimpleCommand',
    'Script',
  ]);
  expect(value).toEqual(saved);
});

test.each([
  [() => tree`sudo ${a}`, 'a SimpleCommand cannot stand in the words of a SimpleCommand'],
  [() => tree`a >${words}`, 'the target of a Redirect is one node'],
  [() => tree`a x${words}`, 'a list cannot stand inside a word'],
  [() => tree`a '${words[0]}'`, 'a Word cannot stand in single quotes'],
  [() => tree`a "${redirects[0]}"`, 'a Redirect cannot stand in the parts'],
  [() => tree`a ${undefined}`, 'not undefined'],
  [() => tree`a ${{ type: 'Word' }}`, 'Word.parts must be an array'],
  [() => tree`a $((${'b'}))`, 'no quoting is safe in arithmetic'],
  [() => tree`if ${a}; fi`, 'has no `then`'],
  [() => tree('a'), 'tree is a template tag'],
])('refusal %#', (build, message) => expect(build).toThrow(message));

const text = fc.string({
  unit: fc.constantFrom(...'ab1 \n\t\'"\\$`#;&|<>(){}[]*~=!-', 'if', '\u{f0000}'),
  maxLength: 5,
});
const argument = fc.oneof(text, text.map(word), fc.constantFrom(...words));
const { statement } = fc.letrec((tie) => {
  const both = (build) => fc.tuple(tie('statement'), tie('statement'), argument).map((values) => build(...values));
  return {
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.tuple(text, fc.array(argument, { maxLength: 2 })).map(([name, args]) => tree`${name} ${args}`),
      argument.map((value) => tree`X=${value} cat >${value} <<E\nbody\nE`),
      both((x, y) => tree`if ${x}; then\n  ${[y, x]}\nelse ${y}; fi`),
      both((x, y) => tree`{ ${x}; } | (${y})`),
      both((x, y) => tree`{ ${x}; } && ! { ${y}; } &`),
      both((x, y, value) => tree`for v in ${value}; do echo "$(${x})" <(${y}); done`),
      both((x, y, value) => tree`case ${value} in ${value}) ${x} ;; *) ${y} ;; esac`),
    ),
  };
});

/** Without ranges and layout, and with a plain word as its value. */
const meaning = (node) =>
  JSON.stringify(node, (key, value) => {
    if (['start', 'end', 'before', 'after', 'layout', 'raw'].includes(key)) return undefined;
    if (value?.type === 'Word') return staticValue(value) ?? value;
    return value?.type ? Object.fromEntries(Object.entries(value).sort()) : value;
  });

test('a tree from the template prints as text that parses to the same tree', () => {
  fc.assert(
    fc.property(statement, (built) => {
      expect(meaning(parse(print(built, { quoting: 'preserve' })).body)).toBe(meaning([built]));
    }),
    { numRuns: 200 },
  );
});

test.skipIf(lacks('bash'))('Bash gets each value as one argument', () => {
  const values = fc.sample(text, 100);
  const lines = values.map((value) => tree`if true; then ${tree`printf '%s\\0' ${value} "<${word(value)}>"`}; fi`);
  const { stdout } = runShell('bash', print(tree`${lines}`));
  expect(String(stdout).split('\0').slice(0, -1)).toEqual(values.flatMap((value) => [value, `<${value}>`]));
});
