import { expect, test } from 'vitest';
import { lacks, runShell } from '../../../../../test/support/programs.js';
import { renameVariable } from '../../index.js';

// `§` marks where the variable is named. Each plain `v` is other text, and must stay.
const SCRIPTS = [
  `§=1; §+=2; echo v $§ "\${§}v" \${#§} \${§:-v} '$v' \\$v $vv # $v`,
  '§=(a b); §[1]=c; echo ${§[@]} ${!§[@]}; unset §[0] "§[1]"; echo ${#§[@]}',
  '§=1; a=(x y [§+1]=z); a[§]=w; s=abc; echo ${a[§]} ${a[2]} ${s:§:§}',
  'export §=1; declare -i n=§+1; readonly §; declare -n r=§; echo $n $r',
  'f() { local a=v §="v"; echo $a$§; }; f; declare "§=2"; echo $§',
  'v() { echo f; }; export -f v; v; unset -f v',
  'for § in v w; do echo $§; done',
  'for ((§=0; §<2; §++)); do echo $((§*2 + $§)) $[§]; done; ((§ += 36#v)); let §*=2 "n = §"; echo $n',
  'read -r -d v a § <<<"1 2v"; echo $§; read -ra § <<<"3 4"; echo ${§[1]}',
  'mapfile -t § <<<a; echo $§; printf -v § %s v; echo $§; getopts v § -v; echo $§',
  'command read § <<<1; [[ -v § && § -eq 1 && v == v ]] && [ -v § ] && echo yes',
  'exec {§}>out; echo $((§ > 9))',
  `§=1; read a <<E\n$§ v $((§))\nE\nread b <<'E'\n$v\nE\necho $a $b`,
  'declare -A m=([v]=1); §=2; m[v]=3; echo ${m[v]} ${m[$§]} $((m[v] + §)) ${!m[@]}',
  `declare -A m=([v]=1); §=2; trap 'echo \${m[v]} $§' EXIT; eval 'm[v]=3'`,
  'show() { echo ${m[v]} $§; }; fill() { declare -gA m=([v]=1); }; §=2; for f in fill show; do $f; done',
  '§=1; not=!; [ $not -v § ] || echo set',
  `§=1; trap 'echo $§' EXIT; eval "§=\\$((§ + $§))"`,
  '§=1; echo `echo \\$§ $((§ + \\$§ + §))`',
];

test.each(SCRIPTS)('%j', (script) => {
  expect(renameVariable(script.replaceAll('§', 'v'), 'v', 'renamed')).toBe(script.replaceAll('§', 'renamed'));
});

test.skipIf(lacks('bash')).each(SCRIPTS)('Bash does the same after renaming in %j', (script) => {
  const source = script.replaceAll('§', 'v');
  const [before, after] = [source, renameVariable(source, 'v', 'renamed')].map((text) => runShell('bash', text));
  expect(String(before.stderr)).toBe('');
  expect(String(after.stdout)).toBe(String(before.stdout));
});

test('the environment of a wrapper and the shell behind it', () => {
  expect(renameVariable(`sudo v=1 env v=2 sh -c 'echo $v' v=3`, 'v', 'w')).toBe(`sudo w=1 env w=2 sh -c 'echo $w' v=3`);
});

test('bad names', () => {
  expect(() => renameVariable('$v', 'v', 'a b')).toThrow(expect.objectContaining({ code: 'unquotable' }));
  expect(() => renameVariable('$1', '1', 'a')).toThrow(expect.objectContaining({ code: 'unquotable' }));
  expect(() => renameVariable('$v', 'v')).toThrow(TypeError);
});
