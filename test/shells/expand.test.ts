import fc from 'fast-check';
import { expand, join, parse, parseCommand, print, ShellError, split } from 'quahog';
import { describe, expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { arithmetic, ENV, expandingLine, fieldsIn, listLine, LISTS, quotedLine } from '../support/words.js';

const RUNS = 700;

function orUndefined(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

/** The lines for which `ours` does not give what the shell gave. */
function disagreements(lines, theirs, ours) {
  const results = lines.map((line, index) => ({ line, theirs: theirs[index], ours: orUndefined(() => ours(line)) }));
  return results.filter((result) => JSON.stringify(result.ours) !== JSON.stringify(result.theirs));
}

// Where Bash contradicts itself: it leaves a `$A` after `~:` unexpanded, refuses a negative exponent in a branch that is
// not taken, and joins `$@` inside an operand differently for each operator and IFS.
// We also differ on `~0`, `a[1]=~`, `{$,}A`, the lower case of `İ`, and the backslash of `"${A:-"C:\dir"}"`.
const BASH_ODDITIES = [/~[^/]*:[^/]*\$/, /\*\*.*[?&|]|[?&|].*\*\*/, /[-+=/][^}]*\$\{?[@*]/];
const isComparable = (line) => !BASH_ODDITIES.some((oddity) => oddity.test(line.replaceAll('\\\n', '')));

// With an empty IFS, Bash 5.2 joins unquoted indexes and trimmed elements with spaces, unlike any other list.
const JOINED_BY_BASH = /!\w\[|\[[@*]\][#%]/;

describe.skipIf(lacks('bash'))('against bash', () => {
  test('split', () => {
    const lines = fc.sample(quotedLine, RUNS);
    expect(disagreements(lines, fieldsIn('bash', lines, 'set -f +B', { HOME: '~' }), split)).toEqual([]);
  });

  test.each([
    [' \t\n', ['p q', '', 'r']],
    [' \t\n', []],
    [': ', ['p q', '', 'r:']],
    ['', ['a b', 'c']],
  ])('expand with IFS %j and arguments %j', (ifs, args) => {
    const sums = fc.sample(arithmetic, RUNS / 4).map((sum) => `$((${sum})) $i`);
    // A slice of `$@` from 0 holds the shell's own name.
    const lines = [...fc.sample(expandingLine, RUNS), ...sums].filter(
      (line) => isComparable(line) && !/[@*]: ?[-(]/.test(line),
    );
    const prelude = `shopt -s extglob; ${join(['set', '-f', '--', ...args])}; IFS='${ifs}'`;
    expect(
      disagreements(lines, fieldsIn('bash', lines, prelude, ENV), (line) => expand(line, ENV, { ifs, args })),
    ).toEqual([]);
  });

  test('expand, on cases that are easy to get wrong', () => {
    const lines = [
      '$A{1,2}',
      '{a}b,c}',
      '{},a} x{},a}',
      '{a,b}{',
      '{1..10..-3} {-01..1} {a..e..2} {1..a}',
      '{a..b","}',
      'a=~:~/b a={~,b} --a=~',
      "~:'a' ~:a ~+a",
      '${P////_} ${P///}',
      '${A/l/[&]} ${A/l/\\&} ${A/l/"&"}',
      '${A/#/<} ${A/%/>} ${E/*/x} ${U/*/x}',
      '${A//?(z)/-}',
      '${A%!(a)} ${A##!(*p*)}',
      '${A/[/x} ${A/[a-]/x} ${A/*(/x}',
      '${#W} ${W:2:1} ${W^^} ${W/?/x}',
      '${A: -9} ${A:9} ${A:1:-1} ${A:3:-3}',
      '"$@" "$E$@" ""$@ "${U:-"$@"}"',
      '$((1--1)) $((2**63)) $((-2**2)) $((1<<64)) $((-7/2)) $((-7%2)) $((0&&1/0)) $(( )) $[1+1] $(("1"+M))',
      '${A@U} ${A@u} ${S@Q}',
      '${!A*}',
    ];
    expect(
      disagreements(lines, fieldsIn('bash', lines, 'shopt -s extglob; set -f', ENV), (line) => expand(line, ENV)),
    ).toEqual([]);
  });

  const declareLists = Object.entries(LISTS)
    .map(([name, items]) => `${name}=(${join(items)})`)
    .join('; ');

  test.each([' \t\n', ': ', ''])('expand with arrays and IFS %j', (ifs) => {
    const env = { ...ENV, AT: 'L[@]', ONE: 'K[1+1]' };
    const fixed = [
      '"${!AT}" "${!AT:1}" ${!ONE}',
      '${K[7]:=x} "${K[@]:4:1}" "${K[@]: -2}" "${K[-2]}"',
      '${A[2]:=x} "${A[@]:1}"',
      '${!Z*} $((K[K[0]]))',
    ];
    const lines = [...fixed, ...fc.sample(listLine, RUNS).filter((line) => ifs !== '' || !JOINED_BY_BASH.test(line))];
    const prelude = `shopt -s extglob; set -f; ${declareLists}; IFS='${ifs}'`;
    const ours = (line) => expand(line, { ...env, ...LISTS }, { ifs });
    expect(disagreements(lines, fieldsIn('bash', lines, prelude, env), ours)).toEqual([]);
  });

  test('the value of an assignment', () => {
    const values = [
      '${U:-/bin:~/b}',
      '${U-~:~}x',
      '${A:+${U:-a:~}}',
      '"${U:-a:~}"',
      '${U:-a=~}',
      '${U:=~:~}',
      '${A/l/a:~}',
      '${L[@]}:${L[*]:1}',
    ];
    const lines = values.map((value) => `"$(V=${value}; echo "$V")"`);
    const ours = (line) => [parseCommand(`V=${values[lines.indexOf(line)]} a`, { ...ENV, ...LISTS }).env.V];
    expect(disagreements(lines, fieldsIn('bash', lines, declareLists, ENV), ours)).toEqual([]);
  });

  test('minimal quoting keeps the meaning', () => {
    const lines = fc.sample(expandingLine, RUNS * 2);
    const minimal = lines.map((line) => print(parse(`a ${line}`)).slice(2));
    const fields = (texts) => fieldsIn('bash', texts, 'shopt -s extglob; : >ab; : >a,; set -- "p q" r', ENV);
    expect(minimal).not.toEqual(lines);
    expect(fields(minimal)).toEqual(fields(lines));
  });
});

describe.skipIf(lacks('dash'))('against dash', () => {
  test('split, on POSIX quoting', () => {
    const lines = fc.sample(quotedLine, RUNS).filter((line) => !line.includes("$'"));
    expect(disagreements(lines, fieldsIn('dash', lines, 'set -f', { HOME: '~' }), split)).toEqual([]);
  });

  test('expand, on POSIX forms', () => {
    const lines = [
      'a$S"$S"b',
      '${U:-a "b c"} ${E-x} "${A:+$S}"',
      '${V:=a b}$V',
      '${#P} ${P#*/} ${P##*/} ${P%.*} ${P%%[.]*}',
      '~ ~/a "~"',
      '$((N * (2 + 1) << 1))',
    ];
    expect(disagreements(lines, fieldsIn('dash', lines, 'set -f', ENV), (line) => expand(line, ENV))).toEqual([]);
  });
});

test('split undoes join', () => {
  const argument = fc
    .oneof(fc.string(), fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }))
    .filter((text) => !text.includes('\0'));
  fc.assert(
    fc.property(fc.array(argument), fc.constantFrom('minimal', 'single', 'shortest'), (args, style) => {
      expect(split(join(args, { style }))).toEqual(args);
      expect(expand(join(args, { style }), ENV)).toEqual(args);
    }),
    { numRuns: 1000 },
  );
});
