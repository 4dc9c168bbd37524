// Words that are harmless to evaluate: they hold no operator and no command substitution.
import { runShell } from './programs.js';
import { rulesOf } from './texts.js';

export const ENV = {
  A: 'alpha',
  S: ' x  y ',
  C: ':a::b c:',
  E: '',
  G: 'a*',
  P: 'src/lib/a.test.ts',
  N: '12',
  M: 'N*2',
  R: 'A',
  W: 'Éa😀ß&\\x',
  HOME: '/home/a b',
};

const each = (text) => text.split(' ');

// prettier-ignore
const FORMS = {
  line: ['<word>', '<word> <word>'],
  word: ['<bare>', '<part>', '<part><part>', '<part><part><part>', '<part><word>'],
  part: ['<bare>', '<bare>', '<quoted>', '<expansion>', '<expansion>', '<expansion>', '"<inside>"', '"<expansion>"', '{<word>,<word>}'],
  bare: each('a b 1 - = : , . .. / é * ? [ab] ~ ~/ x= { } {} {1..3} {08..10} {c..a} {-2..4..3} x# \\\n'),
  quoted: ["''", '""', "'a b'", "'*'", '"?"', "','", '\\ ', '\\*', '\\{', '\\,', '\\~', '\\\\', "\\'", "$'\\t\\303\\251\\cA\\q'"],
  inside: ['a', ' ', '\\$', '\\q', "'", '~', '*', '<expansion>', '<expansion>', '<inside><inside>'],
  name: each('A A S C E U G P N W 1 2 9 @ *'),
  expansion: [
    '$A', '$<name>', '${<name>}', '${#<name>}', '${!R}', '${!R<default><operand>}', '${<name><default><operand>}', '${<name><default><operand>}',
    '${V:=<operand>}', '${V}', '${<name><trim><pattern>}', '${<name><replace><pattern>/<operand>}', '${<name>/<pattern>}',
    '${<name><case>}', '${<name><case><pattern>}', '${<name>:<offset>}', '${<name>:<offset>:<offset>}', '$((<math>))', '${<name>@Q}', '${#}',
  ],
  default: each(':- - :+ +'),
  trim: each('# ## % %%'),
  replace: each('/ // /# /%'),
  case: each('^ ^^ , ,, ~~'),
  offset: ['1', '2', ' -2', '(-1)', 'N', ' -N', '1?2:3'],
  operand: ['x', '', 'a b', ' ', '"a b"', "'x'", '\\}', '&', '\\&', '~', ':', '<expansion>', '"<expansion>"', '<operand><operand>'],
  pattern: [
    'a', '*', '?', '.', '\\/', '[a-l]', '[!a]', '[[:upper:]]', '[]a]', '"*"', '\\*', '$G', '"$G"', ' ', '<pattern><pattern>', '<pattern><pattern>',
    '+(a|l)', '@(<pattern>|p)',
  ],
  math: [
    ...each('2 0 7 N M U $N 0x1f 017 2#101 64#_ 9223372036854775807 i++ --i (i=3) (i<<=2) -<math> !<math> ~<math> (<math>)'),
    '<math><binary><math>', '<math> <binary> <math>', '<math><binary><math>', '<math><binary><math>', '<math>?<math>:<math>',
  ],
  binary: each('+ - * / % ** << >> < <= == != & | ^ && || ,'),
};

export const { line: expandingLine, math: arithmetic } = rulesOf(FORMS, 9);

export const LISTS = { L: ['p q', '', 'r*', 'A'], K: ['1', '2', 'N'], O: [''], Z: [] };

// prettier-ignore
const LIST_FORMS = {
  ...FORMS,
  word: ['<expansion>', '"<expansion>"', 'a<expansion>b', '"a<expansion>b"', '<expansion>"<expansion>"', '"${<all>}${<name>}"', '""<expansion>'],
  line: ['<word>', '<word> <word>', '<word> "${!K[*]}" "${K[*]}" $i'],
  list: each('L L L K O Z A U'),
  all: ['<list>[@]', '<list>[@]', '<list>[*]'],
  name: ['<all>', '<all>', '<list>', '<list>[<index>]'],
  index: each('0 1 2 9 -1 -2 i++ K ${K[1]} "1" N-11'),
  pattern: each('a * ? [a-q] "*" p* $G'),
  operand: ['x', '', 'a b', '"a b"', '$A', '${L[0]}'],
  expansion: [
    '${<name>}', '${<name>}', '${#<name>}', '${!<all>}', '${!L[3]}', '${<name><default><operand>}', '${K[<index>]:=7}', '${<name><trim><pattern>}',
    '${<name><replace><pattern>/<operand>}', '${<name><case>}', '${<name>:<offset>}', '${<name>:<offset>:<offset>}', '${<name>@Q}', '$((<math>))',
  ],
  math: [
    ...each('1 K i K[<index>] K[<index>]++ --K[<index>] (K[<index>]=<math>) (K[<index>]+=<math>) (K=<math>) ${#L[@]}'),
    '<math> + <math>', '<math> && <math>',
  ],
};

/** Reads the arrays of `LISTS`. */
export const listLine = rulesOf(LIST_FORMS, 8).line;

/** Quoting alone. */
export const quotedLine = rulesOf({ ...FORMS, expansion: ['b'] }, 7).line;

/** The fields that a shell makes of each line, or `undefined` where it refuses one. */
export function fieldsIn(shell, lines, prelude, env = {}) {
  const quoted = (line) => `'${line.replaceAll("'", "'\\''")}'`;
  const cases = lines.map((line) => `(eval ${quoted(`show - ${line}`)}); printf '\\036'`);
  const script = [`show() { printf '%s\\0' "$@"; }`, prelude, ...cases].join('\n');
  const outputs = runShell(shell, script, env).stdout.toString().split('\x1e');
  return lines.map((_, index) => (outputs[index] ? outputs[index].split('\0').slice(1, -1) : undefined));
}
