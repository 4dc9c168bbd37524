import { ShellError } from '@quahog/lexer';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { compileRules, rewrite, rewriteFile, search } from './index.js';

const table = (rules, cases) =>
  test.each(cases)(`${rules[0].match} in %j`, (source, expected = source) => {
    if (typeof expected === 'string') expect(rewrite(source, rules)).toBe(expected);
    else expect(() => rewrite(source, rules)).toThrow(expected);
  });
const rule = (match, replace) => [{ match, replace }];

describe('a part of a word', () => {
  table(rule('a {{k}}::{{v}}', 'b {{v}}={{k}}'), [
    ['a x::y::z', 'b y::z=x'],
    [`a "x y::$z"`, `b "$z"="x y"`],
    [`a 'x::'"$z"`, `b "$z"='x'`],
    ['a x\\ y::$(z ::)', 'b $(z ::)=x\\ y'],
    ['x=`a "y::\\$z"`', 'x=`b "\\$z"="y"`'],
    ['a x::; a ::y; a $(x::y); a "${x::1}"'],
  ]);
  table(rule('a {{k}}::{{v}}', 'a {{k}}={{v}}'), [[`a "x y::$z"; a x::"$z"`, `a "x y=$z"; a x="$z"`]]);
  table(rule('a {{p}}@latest', 'a {{p}}s'), [
    ['a @b/c@latest; a b@latest@latest; a b@latests', 'a @b/cs; a b@latests; a b@latests'],
    ['a $b@latest; a "$b@latest"', 'a ${b}s; a "${b}s"'],
  ]);
  table(rule('a src/{{f}}', 'a lib/{{f}}'), [[`a src/*.ts; a 'src/*.ts'`, `a lib/*.ts; a 'lib/*.ts'`]]);
  table(rule('a {{f}}.*', 'a {{f}}'), [[`a b.*; a 'b.*'`, `a b; a 'b.*'`]]);
  table(rule('a {{f}}.c {{f}}.o', 'b {{f}}'), [['a x.c "x.o"; a x.c y.o', 'b x; a x.c y.o']]);

  test('is captured with its quotes', () => {
    expect(search('a "b=c $d"', 'a {{k}}={{v}}')[0].captures).toEqual({ k: '"b"', v: '"c $d"' });
  });

  test.skipIf(lacks('bash'))('keeps its value in Bash, however it is quoted', () => {
    const piece = fc.constantFrom(
      'a',
      '\\ ',
      `'b c'`,
      `"$v"`,
      '"d${v}"',
      `$'\\t'`,
      `"\\""`,
      `'$v'`,
      '"$(echo e)"',
      `'*'`,
    );
    const side = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
    const joint = fc.constantFrom('::', `'::'`, `":":`, '\\::');
    const cases = fc.sample(fc.tuple(side, joint, side), 200);
    // Quotes that meet are joined, so that the cut falls inside them.
    const sources = cases.map((parts) => `old ${parts.join('').replace(/(?<!\\|\$v)""|(?<!\\t)''(?!\$)/g, '')}`);
    const edited = sources.map((source) => rewrite(source, 'old {{k}}::{{v}}', 'echo {{v}}x{{k}}'));
    const run = (lines) =>
      String(runShell('bash', ['v="1  2"', 'old() { echo "${1#*::}x${1%%::*}"; }', ...lines].join('\n')).stdout);
    expect(run(edited)).toBe(run(sources));
    expect(edited.join()).not.toContain('old');
  });
});

describe('redirects and assignments', () => {
  table(rule('echo {{...}} >&2', 'warn {{...}}'), [
    ['echo a >&2; >&2 echo b; echo 1>&2 c <in; echo d; echo e 2>&2', 'warn a; warn b; warn c <in; echo d; echo e 2>&2'],
    ['xargs echo >&2'],
    [`env -S 'echo a' >&2`, /cannot be written/],
  ]);
  table(rule('a >{{f}}', 'b >>{{f}}'), [['a 2>&1 >"$x" 3>y', 'b 2>&1 >>"$x" 3>y']]);
  table(rule('a >/dev/null 2>&1', 'a -q'), [['a >/dev/null 2>&1; a 2>&1 >/dev/null', 'a -q; a 2>&1 >/dev/null']]);
  table(rule('a <{{f}}', 'cat {{f}} | a'), [['a <x', 'cat x | a']]);
  table(rule('CI={{v}} make', 'make ci={{v}}'), [
    ['A=1 CI="$x" B=2 make; make; env CI=1 make', 'A=1 B=2 make ci="$x"; make; env make ci=1'],
    ['CI=1 sudo make'],
  ]);
  table(rule('A={{v}} a', 'B={{v}} C=1 a >log'), [['A=2 D=$A a', 'B=2 C=1 D=$A a >log']]);
});

describe('a list of rules', () => {
  table(
    [
      { match: 'a {{...}}', unless: ['a {{...}} -n {{...}}', 'a {{...}} | z'], replace: 'b {{...}}' },
      { match: 'sudo b {{...}}', replace: 'doas b {{...}}' },
      { match: 'b {{...}}', replace: 'c {{...}}' },
      { match: 'a {{...}}', replace: 'd {{...}}' },
    ],
    [
      ['a; b; a -n; a | z; a $(b)', 'b; c; d -n; d | z; b $(c)'],
      ['sudo b $(a)', 'doas b $(b)'],
    ],
  );

  test('may decide in code', () => {
    const replace = ({ captures: { args }, notice }) => {
      if (args[0]?.value === 'no') throw new ShellError('unsupported', 'not this');
      if (args.length === 1) notice('look');
      return args.length === 0 ? undefined : ['b', 'c d', ...args.toReversed()];
    };
    const rules = compileRules([{ match: 'a {{args...}}', replace }, ...rule('a', 'e')]);
    expect(rewriteFile('a "$x" y; a; a no; a z', 'a.sh', rules)).toMatchObject({
      output: `b 'c d' y "$x"; e; a no; b 'c d' z`,
      skipped: [{ start: 13, reason: 'not this' }],
      notices: [{ start: 19, message: 'look' }],
    });
  });

  test.each([
    [{ match: 'a' }],
    [{ match: 'a', replace: 'b', delete: true }],
    [null],
    [{ match: 'a', delete: true, unless: 'b' }],
  ])('refuses %j', (bad) => expect(() => rewrite('a', [bad])).toThrow(TypeError));
});

describe('deletion', () => {
  const rules = [{ match: 'x {{...}}', delete: true }];
  table(rules, [
    ['x', ''],
    ['a\n  x 1\nx;\nb\nx', 'a\nb'],
    ['a & x\nb', 'a &\nb'],
    ['x; a; x; x; b; x', 'a; b'],
    ['a\nx # why\nb', 'a\n# why\nb'],
    ['x && x && a && x && b && x', 'a && b'],
    ['a \\\n  && x \\\n  && b', 'a \\\n  && b'],
    ['a &&\n  x &&\n  b', 'a &&\n  b'],
    ['a && x\nb', 'a && :\nb'],
    ['a || x; x || b', 'a || :; : || b'],
    ['a && # why\n x && b', 'a && # why\n : && b'],
    ['if x; then x; x; fi', 'if :; then :; fi'],
    ['f() {\n  a && b\n  x\n}', 'f() {\n  a && b\n  :\n}'],
    ['{ a; x; } || b; if a; then b; x; fi', '{ a; :; } || b; if a; then b; fi'],
    ['case a in b) c; x;; esac', 'case a in b) c;; esac'],
    ['a; x; echo $?', 'a; :; echo $?'],
    ['sudo x >/dev/null 2>&1; A=1 x; a', 'a'],
    [`sh -c 'x && a'; sh -c x`, `sh -c 'a'; sh -c :`],
    ['a | x', /pipeline/],
    ['a=$(x)', /output/],
    ['x >file', /makes a file/],
    ['x <<E\nE', /here-document/],
    ['xargs x', /needs a program/],
    ['exec x', /needs a program/],
  ]);

  test.each([
    ['Dockerfile', 'RUN x && \\\n  a && \\\n  x\n', 'RUN a\n'],
    ['Dockerfile', 'RUN x \\\n  && a \\\n  b\n', 'RUN a \\\n  b\n'],
    ['Dockerfile', 'RUN a \\\n  && x \\\n  && b \\\n  && x\nRUN x\n', 'RUN a \\\n  && b\nRUN x\n'],
    ['.gitlab-ci.yml', 'a:\n  script:\n    - x\n    - b\n    - x\n', 'a:\n  script:\n    - b\n'],
    ['a.sh', 'a\r\nx\r\nb\r\n', 'a\r\nb\r\n'],
  ])('in %s: %j', (path, text, output) => expect(rewriteFile(text, path, compileRules(rules)).output).toBe(output));

  test.skipIf(lacks('bash'))('leaves a script that runs under set -e as if the command had succeeded', () => {
    const { list } = fc.letrec((tie) => {
      const simple = fc.constantFrom('x', 'x', 'x', 'echo a', 'echo b', 'false', 'echo $?');
      const wrapped = fc.constantFrom('{ @\n}', '( @ )', 'if true\nthen @\nfi', 'for i in 1; do @\ndone');
      const compound = fc.tuple(wrapped, tie('list')).map(([form, body]) => form.replace('@', () => body));
      const command = fc.oneof({ maxDepth: 2 }, { weight: 5, arbitrary: simple }, { weight: 1, arbitrary: compound });
      const joint = fc.constantFrom('; ', '\n', ' && ', ' && ', ' || ', ' \\\n && ');
      const pairs = fc.array(fc.tuple(joint, command), { minLength: 1, maxLength: 4 });
      return { list: pairs.map((each) => each.flat().slice(1).join('')) };
    });
    const sources = fc.sample(list, 300);
    const run = (scripts) => {
      const lines = scripts.map((script, index) => `echo '#${index}'\n(set -e\n${script}\n)\necho "=$?"`);
      return String(runShell('bash', `x() { :; }\n${lines.join('\n')}`).stdout).split('#');
    };
    expect(run(sources.map((source) => rewrite(source, rules)))).toEqual(run(sources));
  });
});
