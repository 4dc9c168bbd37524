import { expect, test } from 'vitest';
import { fill } from '../../../../test/support/templates.js';
import { sh } from './sh.js';

test.for([
  ...[
    ...'sh ash hush bash rbash dash ksh rksh lksh mksh oksh pdksh posh yash zsh rzsh'.split(' '),
    ...['/bin/sh', 'ksh93', 'bash-5.2', 'sh.exe', '$dir/sh', '"$dir/zsh5"', '"$(command -v bash)"', '$CONFIG_SHELL'],
    ...['$SH', '${SHELL:-$other}', '${runner:-/bin/dash}'],
  ].map((name) => `${name} -c "a %"`),
  ...[
    ...['+c', '-5c', '--cmdline', '-rcfile f -c', '-init-file /f -c', '--rcfile=/f -c', '-c --rcfile=/f', '-c -'],
    ...['-oo errexit nounset -c', '-coO errexit extglob', '-c -oerrexit', '-c -O', '-c -o no-glob', '-c -x -e'],
  ].map((options) => `sh ${options} "a %"`),
  'sh -c -- "--a=%"',
  'sh -c - "--a=%"',
  'sh -c "a--b=%"',
  'su root -- -c "a %"',
  'su root -c"a %"',
  'su root -lc"cat %"',
  'su --session-command "a %"',
  'su --session-command="a %"',
  'su -c "-c %"',
  'su -c "--a=%"',
  'eval "$(sh -c "a %")"',
  'sudo -u root bash -lc "a %"',
  'find . -exec sh -c : \\; -exec sh -c "a %" \\;',
  'bash --norc -eo pipefail +O extglob --rcfile f --init-file f -c -x -- "a %"',
  'bash -oc pipefail "a %"',
  'zsh -oerrexit -c "a %"',
  'sh -c --posix "a %"',
  'a -o sh -c "a %"',
  'sudo $SHELL -c "a %"',
  'sh -c "a --command=%"',
  'bash $FLAGS -c "a %"',
  '$SHELL -c "a %"',
  '"${BASH:-bash}" -c "a %"',
  'su -s /bin/sh root -c "a %"',
  'su --command "a %"',
  'su --command="a %"',
  'sh -c "a % $b"',
  'sh -c "a \ue000 %"',
  'a "$(sh -c "a %")"',
  'eval "a %"',
  'eval a "%"',
  'command -p -- builtin eval "a %"',
  'trap "a %" EXIT',
  'trap -- "a %" EXIT',
])('a value in %j is quoted for both shells', (text) => {
  expect(fill(text, 'b; c')).toBe(text.replace('%', "'b; c'"));
});

test.for([
  'sh -c "%"',
  'su --command="%"',
  'eval "%"',
  'eval -- "%"',
  'trap "%" EXIT',
  'trap a "b %"',
  'eval >"a %"',
  'sh -c a "b %"',
  'sh -c a -c "b %"',
  'sh -c a sh "b %"',
  'a -c sh "b %"',
  'sh "a %"',
  'sh -e "a %"',
  'sh --norc "a %"',
  'sh --commands "a %"',
  'sh --no--command "a %"',
  'sh script -c "a %"',
  'sh a-b -c "a %"',
  'sh -a=b -c "a %"',
  'ssh -c "a %"',
  'shred -c "a %"',
  'a --command="b %"',
  '$CC -c "a %"',
  '$SHELLS -c "a %"',
  '"$dir/build.sh" -c "a %"',
  '"$dir/sh/build" -c "a %"',
  '"a$SHELL/build" -c "a %"',
  '\'$SHELL\' -c "a %"',
  '$SSH -c "a %"',
  '"$@" -c "a %"',
  'shell -c "a %"',
  'dash-1.png -c "a %"',
  'sh.exe.old -c "a %"',
  'bash -norc "a %"',
  'bash -restricted "a %"',
  'bash -rcfile f "a %"',
  'bash --rcfile f script -c "a %"',
  'bash --posix script -c "a %"',
  'bash -eo errexit script -c "a %"',
  'bash "$script" "a %"',
  'sh -c -e a "b %"',
  'su root -c"%"',
  'eval "$(tool "%")"',
  'sh -c "$(curl "%/install.sh")"',
  'eval "$(echoes "%" --sprintf)"',
  'echo sh -c "a %"',
  'printf sh -c "a %"',
  'a eval "b %"',
  'b="a %"',
  'sh -c "$a; if" "b %"',
])('a value in %j is quoted once', (text) => {
  expect(fill(text, 'b; c')).toBe(text.replace('%', 'b; c'));
});

test('the shell and its options may be values', () => {
  expect(sh`${['bash', '-c']} "a ${'b c'}"`).toBe(`bash -c "a 'b c'"`);
  expect(sh`a ${'/bin'}/${'sh'} ${'-c'} "a ${'b c'}"`).toBe(`a /bin/sh -c "a 'b c'"`);
  expect(sh`sh -c ${['a; b', '_', 'c d']}`).toBe(`sh -c 'a; b' _ 'c d'`);
  expect(sh`${'eval'} ${'a; b'}`).toBe(`eval 'a; b'`);
});

test('eval puts a space between its arguments', () => {
  expect(sh`eval a '$' ${'b'}`).toBe("eval a '$' b");
  expect(sh`sh -c "${'a b'}--command="`).toBe(`sh -c "'a b'--command="`);
});

test('an array in a script is several words of it', () => {
  expect(sh`sh -c "a ${['b c', 'd']} ${'e f'}"`).toBe(`sh -c "a 'b c' d 'e f'"`);
  expect(sh`eval ${['a', 'b; c']}`).toBe(`eval "a 'b; c'"`);
  expect(sh`eval ${'a b'} ${'c d'}`).toBe(`eval "'a b'" "'c d'"`);
  expect(sh`trap ${['a; b', 'EXIT']}`).toBe(`trap 'a; b' EXIT`);
});

test.for([
  ['sh -c "$a %"', 'no quoting is safe inside or after an expansion', 'sh'],
  ['$SHELL -c "% $a %"', 'no quoting is safe inside or after an expansion', 'sh'],
  ['eval "$(echo %)"', 'no quoting is safe inside or after an expansion', 'eval'],
  ['eval "$(a; printf %)"', 'no quoting is safe inside or after an expansion', 'eval'],
  ['eval ${a:-%}', 'no quoting is safe inside or after an expansion', 'eval'],
  ['su --command="# %"', 'no quoting is safe in a comment', 'su'],
  ['su -c"$a %"', 'no quoting is safe inside or after an expansion', 'su'],
  ['fish -c"a %"', 'POSIX quoting is not safe', 'fish'],
  ['eval "a $(basename %)"', 'no quoting is safe inside or after an expansion', 'eval'],
  ['eval "% $(a %)"', 'no quoting is safe inside or after an expansion', 'eval'],
  ["bash -c 'a $((%))'", 'no quoting is safe in arithmetic', 'bash'],
  ["trap 'a # %' EXIT", 'no quoting is safe in a comment', 'trap'],
  ...['csh', 'tcsh', 'fish'].map((name) => [`${name} -c "a %"`, 'POSIX quoting is not safe', name]),
])('%j is refused', ([text, reason, reader]) => {
  const message = `${reason}, in the script of \`${reader}\`; pass the value as an argument or a variable`;
  expect(() => fill(text, 'x')).toThrow(
    expect.objectContaining({ code: 'unquotable', message, start: text.indexOf('%') }),
  );
});

test('a script that does not parse is refused', () => {
  expect(() => sh`sh -c "if ${'a'}"`).toThrow(expect.objectContaining({ code: 'unquotable' }));
});
