import { quote } from '@quahog/quote';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks, runShell } from '../../../../../test/support/programs.js';
import { inlineVariables } from '../../index.js';

const ENV = { A: 'a b', Q: `it's "$5"`, G: '*.js', N: '3', E: '', P: 'src/x.ts', IF: 'if', PWD: '/here' };

test.each([
  [`echo  $A "$A" '$A' \\$A $other # $A`, `echo  a b "a b" '$A' \\$A $other # $A`],
  ['echo "$Q"', `echo "it's \\"\\$5\\""`],
  ['ls $G "$G" ~/$P', 'ls *.js "*.js" ~/src/x.ts'],
  ['x=$A; export y=$A; cat <<<$A', `x='a b'; export y='a b'; cat <<<'a b'`],
  ['echo $E "$E" x$E', 'echo "" x'],
  ['false || $E', 'false || :'],
  ['$IF x', "'if' x"],
  ['echo $((N + $N)) ${list[N]}', 'echo $((3 + 3)) ${list[3]}'],
  ['echo ${P%.ts} ${#P} ${N:-$(x)} ${E:-y} "${N:+-n $N}"', 'echo src/x 8 3 y "-n 3"'],
  ['echo "${other:-$P}" $other$N $(echo $A)', 'echo "${other:-src/x.ts}" ${other}3 $(echo a b)'],
  [`cat <<E <<'F'\n$Q\nE\n$Q\nF\n`, `cat <<E <<'F'\nit's "\\$5"\nE\n$Q\nF\n`],
  [': ${N:=1}; export N; echo $N', ': 3; export N; echo 3'],
])('%j', (source, expected) => expect(inlineVariables(source, ENV)).toBe(expected));

test.each([
  'echo $A; A=1',
  'for A in 1; do echo $A; done',
  'read A; echo $A',
  `eval 'A=1'; echo $A`,
  '((N++)); echo $N',
  ': ${E:=1}; echo $E',
  'IFS=/; echo $P',
  'cd /; echo $PWD',
  'echo >$A',
  'echo "`echo $Q`"{a,b}',
  'export x={a,b}$A',
  'declare -A map=(key $A)',
  'cat <<$A\n$A\n',
  `sh -c 'echo $A'`,
  'echo $1 $constructor ${!A} $(($A))',
])('%j is left alone', (source) => expect(inlineVariables(source, ENV)).toBe(source));

test('a value that Bash would misread inside backquotes is left alone', () => {
  const source = 'echo "`echo $A`"${other}';
  expect(inlineVariables(source, { A: '$(' })).toBe(source);
});

test('an env may be a function; a bad one is refused', () => {
  expect(inlineVariables('echo $a $1 $RANDOM', (name) => name.toUpperCase())).toBe('echo A $1 $RANDOM');
  expect(() => inlineVariables('echo', new Map())).toThrow(TypeError);
  expect(() => inlineVariables('echo $A', { A: '\0' })).toThrow(expect.objectContaining({ code: 'unquotable' }));
});

const value = fc.string({
  unit: fc.constantFrom(...`aab1  \t\n'"\\$\`*?[]!-~{},.=#&|;()<:/é`, '..', 'E'),
  maxLength: 4,
});
const piece = fc.constantFrom(
  ...['$A', '$A', '${A}', '$B', '"$A"', '"a$A$B"', '"\\\\$A\\$"', '"$U$A"', '$U', '"$A$@"'],
  ...['${A:-b}', '${A:+b $B}', '"${A:+b $B}"', '${A#a}', '"${A%$B}"', '${#A}', '${A/a/$B}', '${A:1}'],
  ...['${U#$A}', '${U/a/$A}', '${U/$A/b}', '"${U%"$A"}"', '${V:-$A}', '"${V:-$A}"', '"${V:-"$A"}"', '${V:-"$A"}'],
  ...['a', '1', '=', '*', '[', ']', '~', '/', ':', '{a,b}', '{', ',', '}', "''", '@(a|$A)'],
  ...['"$(show $A)"', '"`show $A "$B"`"'],
);
const shellWord = fc
  .array(piece, { minLength: 1, maxLength: 3 })
  .map((pieces) => pieces.join(''))
  .filter((text) => text !== ']]');
const PLACES = [
  (word) => `show ${word}`,
  (word) => `show ${word} ${word}>&1`,
  (word) => `x=${word}; show "$x"`,
  (word) => `export x=${word}; show "$x"`,
  (word) => `x=(a a${word}); show "\${x[@]}"`,
  (word) => `for x in ${word}; do show "$x"; done`,
  (word) => `read -rd '' x <<<${word}; show "$x"`,
  (word) => `mapfile x <<E\n${word}\nE\nshow "\${x[@]}"`,
  (word) => `mapfile x <<-E\n\t${word}\ta\n\tE\nshow "\${x[@]}"`,
  (word) => `for x in a ab "$C" 1; do case $x in ${word}) show "$x";; esac; done`,
  (word) => `for x in a ab "$C" 1; do [[ $x == ${word} ]]; show $?; done`,
  (word) => `for x in a ab "$C" 1; do [[ $x =~ ${word} ]]; show $?; done`,
  (word) => `[[ ${word} ]]; show $?`,
];

test.skipIf(lacks('bash'))('Bash does the same with the values written in as with the variables', () => {
  const cases = fc.sample(fc.tuple(fc.constantFrom(...PLACES), shellWord, value, value), 1000);
  const sources = cases.map(([place, word]) => place(word));
  const inlined = cases.map(([, , A, B], index) => inlineVariables(sources[index], { A, B }));
  const run = (scripts) => {
    const setUp = `shopt -s extglob; >a >ab >b1; HOME=/home U='ab a'; show() { printf '<%s>' "$@"; }`;
    const steps = cases.map(([, , A, B], index) => {
      return `A=${quote(A)} B=${quote(B)} C=$A; eval ${quote(scripts[index])}\nprintf '\\0'`;
    });
    return String(runShell('bash', [setUp, ...steps].join('\n')).stdout).split('\0');
  };

  const [expected, actual] = [run(sources), run(inlined)];
  expect(expected).toHaveLength(cases.length + 1);
  const differing = cases.flatMap(([, , A, B], index) => {
    if (actual[index] === expected[index]) return [];
    return JSON.stringify([sources[index], A, B, inlined[index], expected[index], actual[index]]);
  });
  expect(differing).toEqual([]);
  // Leaving every variable in place would pass too.
  expect(inlined.filter((text) => !/\$\{?#?[AB]/.test(text)).length).toBeGreaterThan(cases.length / 2);
});
