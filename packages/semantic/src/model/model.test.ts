// test/shells/model.test.ts shows that the model allows all that a shell does. These cases show that it allows little else.
import { commands, parse, staticValue } from '@quahog/ast';
import { wholeText } from '@quahog/excerpts';
import { expect, test } from 'vitest';
import { HOLE, linesWrittenTo, Model, PLAIN_WORD, SOME_TEXT } from '../index.js';

const modelOf = (text, options) => new Model(parse(text), wholeText(text), { isBash: true, ...options });

/** The state in which the command `here` starts. */
function stateIn(text, options) {
  const model = modelOf(text, options);
  return model.stateAt(commands(model.script).find(({ words }) => words[0] && staticValue(words[0]) === 'here'));
}

test.each([
  ['v=a; v=b; here', ['b']],
  ['v=a; if x; then v=b; fi; here', ['a', 'b']],
  ['v=a; x && v=b || v=c; here', ['b', 'c']],
  ['v=a; while x; do here; v=b; done', ['a', 'b']],
  ['for v in a b; do :; done; here', ['a', 'b']],
  ['while :; do v=a; x && break; v=b; done; here', ['a']],
  ['v=a; (v=b); x | v=c; w=$(v=d); v=e x; here', ['a']],
  ['f() { v=b; }; v=a; here; f', ['a']],
  ['f() { v=b; }; v=a; f; here', ['b']],
  ['f() { local v=b; g; }; g() { v=c; }; v=a; f; here', ['a']],
  ['f() { v=$1; here; }; f a; f b', ['a', 'b']],
  ['die() { exit 1; }; v=a; x || { v=b; die; }; here', ['a']],
  ['die() { exit 1; }; v=a; x || { v=b; die >&2; }; here', ['a']],
  ['v=a; if x; then readonly v=b; else readonly v=c; fi; here', ['b', 'c']],
  ['f() { local -r v=a; }; g() { local v=b; v=c; here; }; f; g', ['c']],
  ['f() { local v=a; v=b; }; g() { here; }; v=c x; v=d', ['d', HOLE]],
  ['v=a; v+=b; w=; v=$v${w:-c}; here', ['abc']],
  ['v=$((1 + 1)); here', [PLAIN_WORD]],
  ['v=$(x); [ -n "$v" ] || exit; here', [SOME_TEXT]],
  ['v=a; "$program"; here', ['a']],
  ['. ./lib.sh; v=a; mkdir b; here', ['a']],
  ['. ./lib.sh; v=a; prepare; here', ['a', HOLE]],
  ['v=a; eval "$x"; here', ['a', HOLE]],
  ['v=a; read -r "$name"; here', ['a', HOLE]],
  ["trap 'v=b' INT; v=a; here", ['a', HOLE]],
  ['f() { v=b; }; v=a; "$function"; here', ['a', 'b', HOLE]],
])('the values of v in %j', (text, texts) =>
  expect(stateIn(text).variable('v').texts.toSorted()).toEqual(texts.toSorted()),
);

test('a host gives the state at the start', () => {
  const state = stateIn('here', { options: ['errexit'], valuesOf: (name) => (name === 'A' ? ['a b'] : []) });
  expect(state.variable('A')).toMatchObject({ known: ['a b'], mayHoldBlanks: true, mayBeEmpty: false });
  expect(state.variable('B')).toMatchObject({ known: undefined, mayBeUnset: true });
  expect(state.stopsOnFailure.always).toBe(true);
});

test.each([
  ['set -e; f() { set +e; }; here', true],
  ['set -e; f() { set +e; }; f; here', false],
  ['set -e; (set +e); here', true],
  ['set -e; here && x', false],
  ['set -e; f() { here; }; if f; then :; fi', false],
  ['set -e; v=$(here)', false],
  ['set -e; shopt -s inherit_errexit; v=$(here)', true],
  ['set -e; . ./lib.sh; here', false],
])('whether a failure is sure to stop %j', (text, stops) => expect(stateIn(text).stopsOnFailure.always).toBe(stops));

test('attributes, functions and code that is never reached', () => {
  const state = stateIn('export a; f() { local -r b; here; }; f; g() { :; }');
  const attributes = [
    ['exported', 'a'],
    ['local', 'a'],
    ['local', 'b'],
    ['readonly', 'b'],
  ];
  expect(attributes.map(([kind, name]) => state.attribute(kind, name).always)).toEqual([true, false, true, true]);
  expect(['f', 'g'].map((name) => state.function(name).sometimes)).toEqual([true, false]);
  expect(['exec x; here', 'exec >log; here'].map((text) => stateIn(text).isReached)).toEqual([false, true]);
});

test('the lines that a script writes to a file', () => {
  const text = 'v=1; { echo A=$v; printf "B=%s\\n" 2; } >>"$F"; echo C=3 | tee -a "$F"; echo D=4 >other';
  expect(linesWrittenTo(modelOf(text), 'F').filter(Boolean)).toEqual(['A=1', `B=${HOLE}`, 'C=3']);
  expect(linesWrittenTo(modelOf('tool --out "$F"'), 'F')).toEqual([HOLE]);
});

test('a chain of calls and of values is no deeper for the stack than one of each', () => {
  const chain = Array.from({ length: 3000 }, (_, index) => `f${index}() { v=$v; f${index + 1}; }`).join('\n');
  expect(stateIn(`${chain}\nf3000() { here; }; v=a; f0`).variable('v').texts).toContain(HOLE);
});

test.each([
  ['$(x ', ')'],
  ['${x:-', '}'],
])('words like %s%s add to the depth of such chains', (open, close) => {
  const nested = (text) => open.repeat(30) + text + close.repeat(30);
  const lines = (make) => Array.from({ length: 150 }, (_, index) => make(index)).join('\n');
  const calls = lines((index) => `f${index}() { v=${nested(`$(f${index + 1})`)}; }`);
  const values = lines(() => `v=${nested('$v')}`);
  expect(stateIn(`${calls}\nf0\n${values}\nhere`).variable('v').mayBeEmpty).toBe(true);
});
