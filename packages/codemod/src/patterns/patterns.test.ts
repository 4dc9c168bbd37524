import { quote } from '@quahog/quote';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findProgram, lacks, runShell } from '../../../../test/support/programs.js';
import { commandsIn, editFile } from '../files/index.js';
import { compileRule, findMatches, rewrite, rewriteFile, search } from './index.js';

const found = (source, pattern) => search(source, pattern).map(({ start, end }) => source.slice(start, end));

describe('search', () => {
  test.each([
    ['npm ci', `npm ci; "npm" c\\i; npm ci -s; echo npm ci # npm ci`, ['npm ci', '"npm" c\\i']],
    ['npm ci', `A=1 npm ci >log; sudo npm ci; sh -c 'a; npm ci'`, ['npm ci', 'npm ci', 'npm ci']],
    ['rm $a', `rm "\${a}"; rm '$a'; rm $ab`, ['rm "${a}"']],
    ['rm *', `rm '*'; rm *`, ['rm *']],
    ['cp {{a}} {{a}}', `cp x 'x'; cp x y; sh -c "cp $a $b; cp $a $a"`, [`cp x 'x'`, 'cp $a $a']],
    ['a {{...}} -f {{...}}', 'a -f; a b -f c; a b', ['a -f', 'a b -f c']],
    ['a {{x...}} - {{x...}}', 'a 1 - 2 - 1 - 2; a 1 - 2', ['a 1 - 2 - 1 - 2']],
    ['{{program}} --force', '$git --force', ['$git --force']],
    ['npm install', 'xargs npm install; xargs -I% npm install', ['npm install']],
    ['echo {{...}}', 'xargs; xargs echo', ['echo']],
    ['rm {}', 'find -exec rm {} +', ['rm {}']],
    ['a | b', 'x | a | b | y; a |& b; a | xargs b; a; b', ['a | b']],
    ['a | a', 'a | a | a', ['a | a']],
    ['curl {{...}} | sh', 'curl x | sudo -E sh', ['curl x | sudo -E sh']],
    [`a '{{b}}'`, `a c; a "{{b}}"`, ['a "{{b}}"']],
  ])('%s in %j', (pattern, source, expected) => expect(found(source, pattern)).toEqual(expected));

  test('a capture is the source text of its words', () => {
    expect(search('a "b"  c >log \\\n d', 'a {{x}} {{y...}} {{z...}} {{...}} d')[0].captures).toEqual({
      x: '"b"',
      y: '',
      z: '',
    });
    expect(search('a b  "c" >log d', 'a {{rest...}}')[0].captures).toEqual({ rest: 'b  "c" d' });
    expect(search('x\r\na b\r\n', 'a {{x}}')).toEqual([{ start: 3, end: 6, captures: { x: 'b' } }]);
  });

  test('a long command does not make it try every cut', () => {
    const source = `a ${'b '.repeat(5000)}`;
    expect(search(source, 'a {{...}} b {{...}} b {{...}} b {{...}} c {{...}}')).toEqual([]);
    const repeated = () => search(source, 'a {{x...}} {{y...}} {{z...}} {{x...}} c');
    expect(repeated).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

describe('rewrite', () => {
  const table = (pattern, replacement, cases) =>
    test.each(cases)(`${pattern} to ${replacement} in %j`, (source, expected) => {
      if (typeof expected === 'string') return expect(rewrite(source, pattern, replacement)).toBe(expected);
      const refusal = expect.objectContaining({ code: 'unquotable', message: expect.stringMatching(expected) });
      expect(() => rewrite(source, pattern, replacement)).toThrow(refusal);
    });

  table('npm ci', 'pnpm install --frozen', [
    ['A=1 npm \\\n  ci >log # c', 'A=1 pnpm \\\n  install --frozen >log # c'],
    ['x=${ npm ci; }', 'x=${ pnpm install --frozen; }'],
    [`concurrently -k 'npm ci' "a && npm ci"`, `concurrently -k 'pnpm install --frozen' "a && pnpm install --frozen"`],
    ['nodemon -x npm -w src ci', 'nodemon -x pnpm -w src install --frozen'],
    ['nodemon a.js -x "npm ci"', 'nodemon a.js -x "npm ci"'],
    ['npm 2>&1 ci', 'pnpm install --frozen 2>&1'],
    ['watch npm ci; eval "npm" ci', 'watch pnpm install --frozen; eval "pnpm" install --frozen'],
    ['bash <<-E\n\tnpm ci\n\tE', 'bash <<-E\n\tpnpm install --frozen\n\tE'],
    ['if a; then\r\n  npm ci\r\nfi\r\n', 'if a; then\r\n  pnpm install --frozen\r\nfi\r\n'],
    ['npm() { command npm ci; }', 'npm() { command pnpm install --frozen; }'],
    ['npm() { :; }; npm ci', /npm is a function/],
    ['pnpm() { npm ci; }', /call itself/],
    ['npm() { :; }; pnpm() { :; }; npm ci', 'npm() { :; }; pnpm() { :; }; pnpm install --frozen'],
  ]);
  table('a b {{c}}', 'a x {{c}}', [[`"a"  b\t'c'`, `"a"  x\t'c'`]]);
  table('npm test --workspace={{w}}', 'pnpm --filter={{w}} test', [
    [
      'npm test --workspace="$w"; npm test --workspace=; npm test -w=a',
      'pnpm --filter="$w" test; npm test --workspace=; npm test -w=a',
    ],
  ]);
  table('a -b={{c}}', 'd -b={{c}} {{c}}', [
    [`a  -b='x y'`, `d  -b='x y' 'x y'`],
    ['a -b=~/x', /cannot be written/],
    ['a -b=#x', /cannot be written/],
  ]);
  table('rm $a', 'rm "$a"', [['rm $a', 'rm "$a"']]);
  table('npx {{...}}', 'pnpm dlx {{...}}', [['npx npx a $(npx b)', 'pnpm dlx pnpm dlx a $(pnpm dlx b)']]);
  table('a {{x}} {{y}}', 'a {{y}} {{x}}', [
    ['a $(a 1 2) 3', 'a 3 $(a 2 1)'],
    ['a 1 \\\n  2', 'a \\\n  2 1'],
    ['a 1 x>log', 'a x 1 >log'],
    ['echo `a \\$x "y\\\\\\\\"`', 'echo `a "y\\\\\\\\" \\$x`'],
    ['sh -c "a $x y"', 'sh -c "a y $x"'],
    ['sh -c "a $x $y"', /cannot be written/],
    [`env -S 'a 1' 2`, /cannot be written/],
    ['find -exec a b {} +', /cannot be written/],
  ]);
  table('a {{x...}}', 'b {{x...}} c', [
    ['xargs a', /cannot be written/],
    ['a d\\', /cannot be written/],
  ]);
  table('{{wrapper}} -- {{rest...}}', '{{rest...}}', [
    ['  w  -- \\\n a  b', '  a  b'],
    ['w -- A=1 b', 'A=1 b'],
    ['w --', /empty command/],
    ['w -- -E a', /option -E/],
    ['w -- if', /syntax error/],
  ]);
  table('cat {{f}} | grep {{a...}}', 'grep {{a...}} {{f}}', [
    ['x | cat f |\n  grep -v a >out | y', 'x | grep -v a f >out | y'],
    ['A=1 cat f|grep a', 'A=1 grep a f'],
    ['sh -c "cat $f | grep a"', 'sh -c "grep a $f"'],
    ['cat f | # why\n grep a', /comments/],
    ['cat f 2>/dev/null | grep a', /redirects/],
    ['cat f | LANG=C grep a', /assignments/],
    ['sudo cat f | grep a', /sudo starts one program/],
  ]);
  table('cat {{f}} | wc', 'wc <{{f}}', [['cat "$f" | wc', 'wc <"$f"']]);
  table('a | b', 'c | d e', [['sudo a 2>x | # why\n X=1 b', 'sudo c 2>x | # why\n X=1 d e']]);
  table('a', 'b && c', [
    ['x && a || y; a', 'x && b && c || y; b && c'],
    ['x || a; ! a; a | y; a >log', 'x || { b && c; }; ! { b && c; }; { b && c; } | y; { b && c; } >log'],
    [`sh -c a; eval a`, `sh -c 'b && c'; eval b '&& c'`],
    ['sudo a', /sudo starts one program/],
    ['X=1 a', /assignments/],
  ]);
  table('a', 'b; a;', [['a\nx && a', 'b; a\nx && { b; a; }']]);
  table('a', 'a &', [['a\na; x', 'a &\n{ a & }; x']]);
  table('a', 'b | c', [['a >out; a <in', 'b | c >out; { b | c; } <in']]);
  table('a', 'X=1 a', [
    ['env a; a', 'env X=1 a; X=1 a'],
    ['nice a', /cannot be written/],
  ]);
  table('a', 'a -b', [
    ['npm exec -- a', 'npm exec -- a -b'],
    ['npm exec a', /cannot be written/],
  ]);
  table('a', 'a >log', [['sudo a', /redirect/]]);
  table('a', `a ';'`, [['find -exec a \\;', /cannot be written/]]);
  table('a', 'E', [['sh <<E\na\nE\n', /cannot be written/]]);

  test.each([
    'echo',
    'echo>log',
    'x=$(eval echo \\$"$k"); eval echo; x=`watch echo a`',
    'echo >&2 \\\n  a',
    `sh -c 'echo'`,
    `sh -c 'echo a; echo "b"'`,
    `sh -c "echo $a; echo"`,
    `sh -c $'echo\\ta'`,
    `sh -c "sh -c 'echo a'"`,
    `sh -c 'sh -c "echo"'`,
    `sh -c 'sh -c '\\''echo a'\\'`,
    'x=`echo \\`echo a\\``',
    'x="`echo \\"a\\"`"',
    'sh <<E\necho $a\nE',
    'echo "$(echo a)" | xargs echo',
    `alias a='echo b'`,
  ])('there and back leaves no trace in %j', (source) => {
    const there = rewrite(source, 'echo {{a...}}', `say 'a: "b" #$c' {{a...}}`);
    expect(search(there, 'echo {{...}}')).toEqual([]);
    expect(rewrite(there, 'say {{first}} {{a...}}', 'echo {{a...}}')).toBe(source);
  });

  test('a match that is refused does not hold up the others', () => {
    expect(rewriteFile('a; sudo a; a', 'a.sh', [compileRule({ match: 'a', replace: 'b | c' })])).toEqual({
      output: 'b | c; sudo a; b | c',
      replaced: [
        { start: 0, end: 1 },
        { start: 11, end: 12 },
      ],
      skipped: [{ start: 8, end: 9, reason: expect.any(String) }],
      notices: [],
    });
  });

  test('each match has its own edits', () => {
    const matches = findMatches('x\r\na 1; sudo a 2', compileRule({ match: 'a {{n}}', replace: 'b {{n}} >log' }));
    expect(matches.map(({ edits }) => edits)).toEqual([
      [
        { start: 3, end: 4, text: 'b' },
        { start: 6, end: 6, text: ' >log' },
      ],
      undefined,
    ]);
  });

  test.skipIf(lacks('bash'))('new and moved words reach the program through any quoting', () => {
    const bash = quote(findProgram('bash'));
    const carriers = [
      (line) => line,
      (line) => `eval ${quote(line)}`,
      (line) => `${bash} -c "${line.replace(/[$`"\\]/g, '\\$&')}"`,
      (line) => `printf %s "\`${line.replace(/[$`"\\]/g, '\\$&')}\`"`,
      (line) => `${bash} <<'E'\n${line}\nE\n`,
    ];
    const text = fc.string({ unit: fc.constantFrom(...`ab '"\\$\`*;#!~,`), maxLength: 5 });
    const carrier = fc.constantFrom(...carriers);
    const cases = fc.sample(fc.tuple(text, text, text, carrier, fc.constantFrom(...carriers.slice(0, 4))), 150);
    const script = cases.map(([first, second, added, outer, inner]) => {
      const source = outer(inner(`old ${quote(first)} ${quote(second)}`));
      return rewrite(source, 'old {{a}} {{b}}', `printf %s. {{b}} ${quote(added)} {{a}}`);
    });
    const expected = cases.map(([first, second, added]) => `${second}.${added}.${first}.`);
    expect(String(runShell('bash', script.join('\n')).stdout)).toBe(expected.join(''));
  });
});

test.each([
  ['a "b', 'c', 'unterminated-quote', 'pattern', 2],
  ['', 'c', 'empty-command', 'pattern', 0],
  ['a; b', 'c', 'unsupported', 'pattern', 3],
  ['a && b', 'c', 'unsupported', 'pattern', 0],
  ['A=b >c', 'c', 'unsupported', 'pattern', 0],
  ['a {{b}}{{c}}', 'c', 'bad-substitution', 'pattern', 2],
  ['a b{{c...}}', 'c', 'bad-substitution', 'pattern', 2],
  ['a >{{b...}}', 'c', 'bad-substitution', 'pattern', 3],
  ['a {{b...}}', 'c d{{b}}', 'bad-substitution', 'replacement', 2],
  ['a {{ b }}', 'c', 'bad-substitution', 'pattern', 2],
  ['a $(b {{c}})', 'c', 'unsupported', 'pattern', 6],
  ['a', ' ', 'empty-command', 'replacement', 0],
  ['a {{b}}', 'c {{d}}', 'bad-substitution', 'replacement', 2],
  ['a {{b}}', 'c "{{b}}"', 'bad-substitution', 'replacement', 2],
  ['a {{b...}}', 'c >{{b...}}', 'bad-substitution', 'replacement', 3],
  ['a {{...}} b {{...}}', 'c {{...}}', 'bad-substitution', 'replacement', 2],
  ['a', 'b # c', 'unsupported', 'replacement', 2],
  ['a', 'b\nc', 'unsupported', 'replacement', 1],
])('%j to %j is an error', (pattern, replacement, code, role, start) => {
  const error = expect.objectContaining({ code, start, message: expect.stringContaining(`in the ${role}`) });
  expect(() => rewrite('x', pattern, replacement)).toThrow(error);
});

test('backquotes in the template of a shell script are commands', () => {
  const script = (name) => `#!/bin/sh\nprefix={{ prefix }}\nx=\`${name} b\`\n`;
  const edit = (source) => rewrite(source, 'a {{...}}', 'c {{...}}');
  expect(commandsIn(script('a'), 'a.sh')).toMatchObject([{ mayBeForeign: true }]);
  expect(editFile(script('a'), 'a.sh', edit)).toEqual({ output: script('c'), skipped: [] });
});

test('bad input', () => {
  expect(() => search('a "', 'a')).toThrow(expect.objectContaining({ code: 'unterminated-quote' }));
  expect(() => search('a', 1)).toThrow(TypeError);
  expect(() => rewrite('a', 'a')).toThrow(TypeError);
  expect(rewriteFile('a; fi', 'a.sh', [compileRule({ match: 'a', replace: 'b' })]).skipped).toHaveLength(1);
});

describe('what stands around a match', () => {
  test.each([
    ['builtin echo a', 'echo {{...}}', 'say {{...}}', /only builtins/],
    ['dotenv -e .env jest', 'jest', 'jest --ci', /write --/],
    ['cat *.txt | wc', 'cat {{f}} | wc', 'wc <{{f}}', /several files/],
    ['cat "$@" | wc', 'cat {{f}} | wc', 'wc <{{f}}', /several files/],
    ['npx cross-env A=1 b', 'cross-env {{...}}', '{{...}}', /cannot be written/],
    ['cross-env a-b=1 c', 'cross-env {{...}}', '{{...}}', /name of a command/],
    ['timeout 5 which a', 'which {{x}}', 'command -v {{x}}', /only a builtin/],
    ['xargs pushd', 'pushd {{...}}', 'cd {{...}}', /only a builtin/],
    ['yarn c8 mocha', 'c8 {{...}}', '{{...}}', /cannot be written/],
  ])('refuses in %s', (source, pattern, replacement, reason) => {
    expect(() => rewrite(source, pattern, replacement)).toThrow(reason);
  });

  test.each([
    ['builtin echo a', 'echo {{...}}', 'printf %s {{...}}', 'builtin printf %s a'],
    ['dotenv -- jest; dotenv run jest', 'jest', 'jest --ci', 'dotenv -- jest --ci; dotenv run jest --ci'],
    ['cat $f | wc', 'cat {{f}} | wc', 'wc <{{f}}', 'wc <$f'],
    [`cross-env "A=1 2" 'B=' C'=3' d`, 'cross-env {{...}}', '{{...}}', `A="1 2" B= C='3' d`],
    ['env cross-env A=1 b', 'cross-env {{...}}', '{{...}}', 'env A=1 b'],
    ['sudo a', 'a', 'echo', 'sudo echo'],
    ['x=$(a)', 'a', '(b) | (c)', 'x=$( (b) | (c))'],
    ['yarn cross-env A=1 a; pnpm c8 a; yarn b a', 'a', 'c', 'yarn cross-env A=1 c; pnpm c8 c; yarn b a'],
  ])('rewrites %s', (source, pattern, replacement, expected) => {
    expect(rewrite(source, pattern, replacement)).toBe(expected);
  });

  test.each([
    ['<% if x %>\na\n<% end %>\na\n', '<% if x %>\nb\n<% end %>\nb\n'],
    ['a (x)\na\n', 'a (x)\na\n'],
    ['c {{ d }}\na (x)\na\n', 'c {{ d }}\na (x)\nb\n'],
    ["a\n{% if it's %}\n", "a\n{% if it's %}\n"],
  ])('a syntax error in %j holds back all, or in a template its line', (source, expected) => {
    expect(rewriteFile(source, 'a.sh', [compileRule({ match: 'a', replace: 'b' })]).output).toBe(expected);
  });
});
