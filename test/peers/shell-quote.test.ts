import * as ours from '@quahog/compat/shell-quote';
import fc from 'fast-check';
import theirs from 'shell-quote';
import { expect, test } from 'vitest';
import { soup } from '../support/texts.js';

const text = soup(
  [
    ...'    \t\n\r\u00a0\'\'""\\\\$$#*?|&;<>()^`{}=:!~,ab1é',
    '$A',
    '${A}',
    '$S',
    '$E',
    '$C',
    "$'",
    '\\x41',
    '\\303',
    '<<',
    '${A:-${S}}',
  ],
  12,
);
const ENV = { A: 'one', S: ' a  b ', E: '', C: ':a::' };

function outcome(run) {
  try {
    return run();
  } catch ({ name, message }) {
    return { name, message };
  }
}

// A quote or escape inside `${…}` makes shell-quote's two passes disagree with each other; see docs/shell-quote.md.
const isComparable = (command) => !/\$\{[^}]*['"\\^]/.test(command);

test.each([
  ['no env', []],
  ['an object', [ENV]],
  ['a function', [(name) => ENV[name]]],
  ['another escape', [ENV, { escape: '^' }]],
  ['splitUnquoted', [ENV, { splitUnquoted: true }]],
  ['an IFS', [ENV, { splitUnquoted: ': ' }]],
])('parse with %s', (_, args) => {
  fc.assert(
    fc.property(text.filter(isComparable), (command) => {
      expect(outcome(() => ours.parse(command, ...args))).toEqual(outcome(() => theirs.parse(command, ...args)));
    }),
    { numRuns: 2500 },
  );
});

test('the shortcut for plain text gives what the grammar gives', () => {
  // Any options at all switch the shortcut off.
  const holds = (command) => void expect(ours.parse(command)).toEqual(ours.parse(command, undefined, {}));
  fc.assert(fc.property(soup([...'a1  !%*+,./:=?@[]^{}~-'], 8), holds), { numRuns: 2000 });
});

test('an object from the lookup lands in the result', () => {
  const lookup = (name) => ({ op: name });
  for (const command of ['a $B c', 'a$B"c$D"', '$A$B#c'])
    expect(ours.parse(command, lookup)).toEqual(theirs.parse(command, lookup));
});

test('neither Object.prototype nor a marker leaks', () => {
  expect(ours.parse('$constructor $__proto__', {})).toEqual(['', '']);
  expect(ours.parse('$A *$A', { A: { b: 1 } })).toEqual([{ b: 1 }, { op: 'glob', pattern: '*{"b":1}' }]);
});

test('quote gives the same text and the same TypeErrors', () => {
  const entry = fc.oneof(
    text,
    fc.string(),
    fc.constantFrom(
      1,
      null,
      undefined,
      true,
      {},
      { op: '&&' },
      { op: ';;&' },
      { op: 'glob' },
      { op: 1 },
      'C:\\a',
      'C:$',
      'C:a',
    ),
    fc.record({ op: fc.constant('glob'), pattern: fc.oneof(text, fc.string()) }),
    fc.record({ op: text }),
    fc.record({ comment: text }),
  );
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 3 }), (entries) => {
      expect(outcome(() => ours.quote(entries))).toEqual(outcome(() => theirs.quote(entries)));
    }),
    { numRuns: 5000 },
  );
});
