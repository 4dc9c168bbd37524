// The model never contradicts a shell: what a probe sees in Bash and dash is among what the model allows there.
import { commands, parse, staticValue } from '@quahog/ast';
import { wholeText } from '@quahog/excerpts';
import { HOLE, isKnownText, Model, PLAIN_WORD, SOME_TEXT } from '@quahog/semantic';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../support/programs.js';

const RUNS = Number(process.env.QUAHOG_MODEL_RUNS ?? 120);
const NAMES = ['a', 'b', 'c'];
const name = fc.constantFrom(...NAMES);
const value = fc.constantFrom(
  '',
  'x',
  'y',
  '"p q"',
  '$a',
  '"$b"',
  'k$c',
  '${a:-d}',
  '${b+s}',
  '"${c:=e}"',
  '"$1"',
  '$((1 + 2))',
);
const made = (pieces, ...parts) =>
  fc.tuple(...parts).map((texts) => pieces.reduce((text, piece, index) => text + texts[index - 1] + piece));

/** `§` becomes a probe. A loop ends at the latest when its counter is used up, and so does a recursion. */
function statementsIn(isFunction, isBash) {
  return fc.letrec((tie) => ({
    simple: fc.oneof(
      { weight: 6, arbitrary: fc.constant('§') },
      { weight: 5, arbitrary: made`${name}=${value}` },
      made`unset ${name}`,
      made`export ${name}=${value}`,
      made`${fc.constantFrom('f', 'g', '"$call"')} ${value}`,
      made`${name}=${value} ${fc.constantFrom('f', 'g', ':', 'true', '$none')}`,
      made`${fc.constantFrom('true', 'f', 'unset a')} ${fc.constantFrom('>&2', '2>/dev/null', '<"${b:=absent}"')}`,
      made`[ -z "$${name}" ${fc.constantFrom('-a', '-o')} -n "$1" ]`,
      fc.constantFrom('set -f', 'set +f', 'set -e', 'set +e', 'set -- x "p q"', 'true', 'false', 'f', 'g'),
      fc.constantFrom("eval 'a=v'", 'read -r b </dev/null', ': $((c = 4))', '[ $# = 0 ] || shift', 'coin || exit 0'),
      made`${fc.constantFrom('[ -n', '[ -z', '[ ! -n', '[ x =')} "$${name}" ]`,
      ...(isFunction ? [made`local ${name}`, made`local ${name}=${value}`, fc.constant('coin || return 0')] : []),
      ...(isBash
        ? [
            made`${name}+=${value}`,
            made`declare ${name}=${value}`,
            made`[[ -n $${name} && -z $${name} ]]`,
            made`declare ${fc.constantFrom('-g', '-r', '-a')} ${name}=${value}`,
          ]
        : []),
    ),
    condition: fc.oneof(fc.constant('coin'), tie('simple')),
    list: fc.array(tie('statement'), { minLength: 1, maxLength: 4 }).map((list) => list.join('; ')),
    jump: fc.constantFrom(':', 'coin && break', 'coin && continue', 'coin && break 2', 'coin && continue 2'),
    statement: fc.oneof(
      { maxDepth: 3 },
      { weight: 14, arbitrary: tie('simple') },
      made`if ${tie('condition')}; then ${tie('list')}; else ${tie('list')}; fi`,
      made`${tie('condition')} && { ${tie('list')}; } || ${tie('simple')}`,
      made`for ${name} in ${fc.constantFrom('x y', '$a', '"$b" z')}; do ${tie('list')}; ${tie('jump')}; ${tie('list')}; done`,
      made`while coin; do ${tie('list')}; ${tie('jump')}; ${tie('list')}; done`,
      made`case $${name} in '') ${tie('list')};; x) ${tie('list')};; esac`,
      made`until ! ${tie('condition')} || ! coin; do ${tie('list')}; done`,
      made`( ${tie('list')} )`,
      made`true | { ${tie('list')}; }`,
      made`${name}=$( ${tie('list')} )`,
    ),
  })).list;
}

const scripts = (isBash) =>
  made`f() { turn || return 0; ${statementsIn(true, isBash)}; }
g() { turn || return 0; ${statementsIn(true, isBash)}; }
${statementsIn(false, isBash)}; §; ${statementsIn(false, isBash)}; §`;

/** To the model these are programs. None of them touches what the probes look at. */
const PRELUDE = `exec 3>&1; call=g; n=0; turns=0
coin() { n=$((n + 1)); [ $((n * n * n % 11 % 2)) = 1 ] && [ $n -lt 30 ]; }
turn() { turns=$((turns + 1)); [ $turns -lt 4 ]; }
probe() { printf '%s|' "$@" >&3; echo >&3; }\n`;

const SEEN = [...NAMES, '1'];
const PROBE = `"$-" ${SEEN.map((each) => `"\${${each}+=}$${each}"`).join(' ')}`;

function withProbes(template) {
  let id = 0;
  return `unset a b c; set --\n${template.replaceAll('§', () => `probe ${id++} ${PROBE}`)}`;
}

function allows({ texts, mayBeUnset }, seen) {
  const source = (text) => text.replaceAll(HOLE, '.*').replaceAll(SOME_TEXT, '.+').replaceAll(PLAIN_WORD, '[^\\s*?[]+');
  return seen === '' ? mayBeUnset : texts.some((text) => new RegExp(`^=${source(text)}$`).test(seen));
}

/** Rules of the shells that are too rare for the generator. */
const CASES = [
  'a=x; a=y $b; §',
  'f() { local a; §; }; a=x f',
  'f() { local -; set -f; }; f; §',
  'a=x; f() { §; }; f; b="a=y; f"; eval "$b"',
  'while :; do eval break; done; §',
  'f() { a=x; eval "true && return"; a=y; }; f; §',
  'a=; b=x; [ -z $a -o -z $b ] 2>/dev/null || §',
  '/bin/cat <<E >/dev/null\n${a:=x}\nE\n§',
  'a=x; { a=y; } 2>/dev/null <absent; §',
  'a=x; b=a; unset "$b"; §',
  'a=x; b=v; unset -$b a; §',
  'a=x; f() { unset a; §; }; a=y f',
];
const BASH_CASES = [
  "a=x; trap -- 'a=y' ERR; false; §",
  'g() { declare -g a=y; }; f() { local a=x; g; §; }; f; §',
  'readonly a=x; f() { local a=y; §; }; f 2>/dev/null',
  'readonly a=x; f() { read a; export a=y; }; f 2>/dev/null </dev/null; §',
  'declare -n r=a; a=x; r=y; §; unset r; §',
  'a=(x y); unset "a[0]"; §; a+=z; §',
  'shopt -s lastpipe; true | a=x; §',
  'a=x; case $a in x) b=x;& y) §;;& *) §; esac',
  'declare -i a=1+1; declare -u b=x; declare -c c=x; §',
];

/** Runs the scripts, and counts how often the model knew what a probe saw. */
function compare(shell, templates) {
  const counts = { asked: 0, known: 0, exact: 0 };
  const check = (text, output) => {
    const script = parse(text);
    const model = new Model(script, wholeText(text), { isBash: shell === 'bash' });
    const probes = commands(script).filter(({ words }) => words[0] && staticValue(words[0]) === 'probe');
    for (const line of new Set(output.split('\n').slice(0, -1))) {
      const [index, letters, ...values] = line.split('|');
      const point = model.stateAt(probes[index]);
      const where = `${line} in\n${text}\n`;
      expect.soft(point.isReached, where).toBe(true);
      for (const [letter, option] of Object.entries({ e: 'errexit', f: 'noglob' })) {
        const { always, sometimes, isUnknown } = point.option(option);
        expect.soft(letters.includes(letter) ? sometimes || isUnknown : !always, `${option} in ${where}`).toBe(true);
      }
      SEEN.forEach((each, at) => {
        const variable = point.variable(each);
        expect.soft(allows(variable, values[at]), `${each} in ${where}`).toBe(true);
        const isKnown = variable.texts.every(isKnownText);
        counts.asked++;
        counts.known += Number(isKnown);
        counts.exact += Number(isKnown && variable.texts.length + Number(variable.mayBeUnset) === 1);
      });
    }
  };
  // One process runs them all, the shortest first, each in a subshell.
  const texts = templates.map(withProbes).sort((a, b) => a.length - b.length);
  const all = texts.map((text) => `(${text}\n); echo @`).join('\n');
  const outputs = String(runShell(shell, PRELUDE + all).stdout).split('@\n');
  expect(outputs).toHaveLength(texts.length + 1);
  texts.forEach((text, index) => check(text, outputs[index]));
  return counts;
}

describe.each(['bash', 'dash'])('%s', (shell) => {
  test.skipIf(lacks(shell))('what a probe sees is among what the model allows', () => {
    const counts = compare(shell, fc.sample(scripts(shell === 'bash'), RUNS));
    if (process.env.QUAHOG_MODEL_RUNS) console.log(shell, counts);
    // A model that always said "unknown" would never be wrong.
    expect(counts.known / counts.asked).toBeGreaterThan(0.35);
  });

  test.skipIf(lacks(shell)).each(shell === 'bash' ? [...CASES, ...BASH_CASES] : CASES)('%j', (template) =>
    expect(compare(shell, [template]).asked).toBeGreaterThan(0),
  );
});
