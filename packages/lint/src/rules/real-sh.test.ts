// The `sh-…` rules against the shells themselves. Each script prints `yes` and no error in a shell that has its feature.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from '../../../../test/support/programs.js';
import { lintFile } from '../index.js';
import { RULES } from './index.js';

const FEATURES = {
  'sh-ampersand-redirect': ['echo no &>/dev/null; wait; echo yes', 'echo no >&/dev/null; echo yes'],
  'sh-append': ['a=y; a+=es; echo "$a"'],
  'sh-arithmetic': [
    '((1 + 1)) && echo yes',
    'for ((i = 0; i < 1; i++)); do echo yes; done',
    'i=0; : $((i++)); [ "$i" = 1 ] && echo yes',
    'i=1; [ $((--i)) = 0 ] && echo yes',
    '[ $((2 ** 3)) = 8 ] && echo yes',
    '[ $((10#08)) = 8 ] && echo yes',
    '[ "$[1+1]" = 2 ] && echo yes',
  ],
  'sh-array': ['a=(yes); echo "$a"', 'a=yes; echo "${a[0]}"', 'a[0]=yes; echo "$a"'],
  'sh-bash-variable': [
    ...['EUID', 'OSTYPE', 'HOSTTYPE', 'MACHTYPE', 'BASHPID', 'SECONDS', 'RANDOM', 'PIPESTATUS'].map(
      (name) => `:; [ -n "$${name}" ] && echo yes`,
    ),
    'f() { [ "$FUNCNAME" = f ] && echo yes; }; f',
    '[ "$UID" -eq 0 ] || [ "$?" = 1 ] && echo yes',
  ],
  'sh-brace-expansion': ['echo {y,es} | tr -d " "'],
  'sh-builtin': [
    'pushd / >/dev/null && popd >/dev/null && dirs >/dev/null && echo yes',
    'declare a=yes; echo "$a"',
    'typeset a=yes; echo "$a"',
    'let a=1 && echo yes',
    'mapfile a </dev/null && readarray a </dev/null && echo yes',
    'builtin echo yes',
    'sleep 1 >&- 2>&- & disown; echo yes',
    'shopt -s nullglob && echo yes',
    'f() { caller >/dev/null; echo yes; }; f',
    'compgen -W yes',
  ],
  'sh-builtin-option': [
    ...['-s', '-n 3', '-N 3', '-d x', '-t 9', '-u 0', '-e', '-a', '-e -i a'].map(
      (option) => `echo yes | { read ${option} a; echo "$a"; }`,
    ),
    'printf -v a yes; echo "$a"',
    'f() { :; }; export -f f; echo yes',
    'export -n a; echo yes',
    'f() { local -r a=yes; echo "$a"; }; f',
    'readonly -a a; echo yes',
    '[ "$(type -p tr)" = "$(command -v tr)" ] && echo yes',
    '[ "$(type -t tr)" = file ] && echo yes',
    ': & wait -n && echo yes',
    'exec -a echo echo yes',
    'exec -c echo yes',
    'set -o errtrace; echo yes',
    'set -o posix; echo yes',
    'set -o functrace; echo yes',
    'a=; [ -v a ] && echo yes',
  ],
  'sh-dollar-quotes': ['echo $"yes"'],
  'sh-double-brackets': ['[[ $0 ]] && echo yes'],
  'sh-double-equals': ['[ a == a ] && echo yes'],
  'sh-echo-option': ['echo -e yes', 'echo -ne yes; echo'],
  'sh-function-keyword': ['function f { echo yes; }; f', 'function f() { echo yes; }; f'],
  'sh-here-string': ['cat <<<yes'],
  'sh-parameter-expansion': [
    'a=y.s; echo "${a/./e}"',
    'a=y.e.s; echo "${a//./}"',
    'a=xes; echo "${a/#x/y}"',
    'a=yex; echo "${a/%x/s}"',
    'a=eyes; echo "${a:1}"',
    'a=YES; echo "${a,,}"',
    'a=b b=yes; echo "${!a}"',
    'a=yes; echo "${a@E}"',
  ],
  'sh-process-substitution': ['cat <(echo yes)'],
  'sh-source': ['source /dev/null && echo yes'],
  'sh-syntax': [
    'echo yes |& cat',
    'case a in a) ;& b) echo yes ;; esac',
    'select a in b; do :; done </dev/null >/dev/null 2>&1; echo yes',
    'case a in @(a|b)) echo yes ;; esac',
    'a-b() { echo yes; }; a-b',
    'coproc :; echo yes',
    'exec {fd}>/dev/null; echo yes',
    'exec 200>/dev/null; echo yes',
    'echo yes >f; echo "$(<f)"',
  ],
  'sh-trap-signal': ['trap : SIGINT && echo yes', 'trap : ERR && echo yes', 'trap : RETURN && echo yes'],
};

/** Newer releases of dash have these, which is why they are warnings. */
const IN_NEWER_DASH = { 'sh-pipefail': 'set -o pipefail; echo yes', 'sh-dollar-quotes': "echo $'\\x79es'" };

const GUARDS = [
  'if [ -n "$BASH_VERSION" ]; then shopt -s nullglob; fi; echo yes',
  'if [ -z "$BASH_VERSION" ]; then :; else a=b; : "${a^^}"; fi; echo yes',
  '[ -z "${BASH_VERSION-}" ] || declare a; echo yes',
  'case $BASH_VERSION in [45]*) : "${a[0]}" ;; esac; echo yes',
  'is_bash() { [ -n "$BASH" ]; }; if is_bash; then a+=b; fi; echo yes',
  'f() { [ -n "$BASH_VERSION" ] || return 0; declare a; }; f; echo yes',
  'command -v shopt >/dev/null && shopt -s nullglob; echo yes',
  'has() { command -v "$1" >/dev/null; }; if has shopt; then shopt -s nullglob; fi; echo yes',
  '(set -o pipefail) 2>/dev/null && set -o pipefail; echo yes',
  'if [ -z "$BASH_VERSION" ]; then echo yes; exit; fi\na=(yes); echo "$a"',
];

/** Guards that do not help: sh parses the whole `if`, or takes the branch. */
const FAILED_GUARDS = [
  ['sh-array', 'if [ -n "$BASH_VERSION" ]; then a=(b); fi; echo yes'],
  ['sh-builtin', 'if [ -n "$BASH_VERSION" ]; then :; else declare a; fi; echo yes'],
  ['sh-builtin', 'if [ -z "$BASH_VERSION" ]; then declare a; fi; echo yes'],
];

const CASES = [
  ...Object.entries(FEATURES).flatMap(([name, sources]) => sources.map((source) => [name, source])),
  ...FAILED_GUARDS,
];

function works([program, ...args], source) {
  const { stdout, stderr } = inScratchFolder((cwd) =>
    spawnSync(program, [...args, '-c', source], { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8' }),
  );
  return stdout === 'yes\n' && stderr === '';
}

function reported(shebang, source) {
  const names = lintFile(`#!${shebang}\n${source}`, 'a.sh').map(({ rule }) => rule);
  return [...new Set(names.filter((name) => /^sh-|^syntax-error$/.test(name)))];
}

test('every sh rule has a case here', () => {
  const names = Object.keys(RULES).filter((name) => name.startsWith('sh-'));
  expect(Object.keys({ ...FEATURES, ...IN_NEWER_DASH }).sort()).toEqual(names);
});

test.each([
  ['#!/bin/sh\nsource ./a', 'warning'],
  ['#!/bin/sh\npushd a || exit', 'error'],
  ['#!/bin/dash\nsource ./a', 'error'],
])('what BusyBox has may work in a script for any sh: %j', (text, severity) => {
  expect(lintFile(text, 'a.sh')).toMatchObject([{ severity }]);
});

describe.skipIf(lacks('bash'))('Bash', () => {
  test.each([...CASES, ...Object.entries(IN_NEWER_DASH)])('has what %s finds in %j', (_, source) => {
    expect([works(['bash', '--norc', '-O', 'extglob'], source), reported('/bin/bash', source)]).toEqual([true, []]);
  });
});

describe.skipIf(lacks('dash'))('dash', () => {
  test.each([...CASES, ['sh-syntax', 'echo "${ echo yes; }"']])('lacks what %s finds in %j', (name, source) => {
    expect([works(['dash'], source), reported('/bin/dash', source)]).toEqual([false, [name]]);
  });

  test.each(Object.entries(IN_NEWER_DASH))('%s is an error only if every dash fails', (name, source) => {
    const findings = lintFile(`#!/bin/dash\n${source}`, 'a.sh');
    expect(findings.map(({ rule, severity }) => [rule, severity])).toEqual([[name, 'warning']]);
  });

  // Debian 12 and Ubuntu 24.04 have a dash from before both. `set -o` lists the options that it knows.
  const isNewer = () => String(spawnSync('dash', ['-c', 'set -o']).stdout).includes('pipefail');
  test.skipIf(isNewer()).each(Object.entries(IN_NEWER_DASH))('an older one lacks what %s finds', (_, source) => {
    expect(works(['dash'], source)).toBe(false);
  });

  test.each(GUARDS)('runs %j, which is not reported', (source) => {
    expect([works(['dash'], source), reported('/bin/dash', source)]).toEqual([true, []]);
  });
});

describe.skipIf(lacks('busybox'))('BusyBox', () => {
  test.each([...CASES, ...Object.entries(IN_NEWER_DASH)])('%s is reported only if %j fails', (name, source) => {
    expect(reported('/bin/ash', source)).toEqual(works(['busybox', 'sh'], source) ? [] : [name]);
  });
});
