import fc from 'fast-check';
import { expect, test } from 'vitest';
import { join, quote } from '../index.js';

const cmd = { shell: 'cmd' };
const unquotable = expect.objectContaining({ code: 'unquotable' });

/** One reading by cmd: a quote opens or closes, and outside quotes a caret hides the next character. */
function read(line) {
  const operators = [];
  const passed = line.replace(/"[^"]*"?|\^(.)|([&()<>|])/gs, (found, hidden, operator) => {
    if (operator) operators.push(operator);
    return hidden ?? found;
  });
  return { passed, operators };
}

const lines = fc
  .array(fc.string({ unit: fc.constantFrom(...'""\\ %!^&|<>()q:=') }))
  .map((args) => join(['npm', ...args], cmd));

test('no operator is live, even when a batch file has the line read again', () => {
  const holds = fc.property(lines, (line) => {
    const first = read(line);
    expect(first.operators).toEqual([]);
    expect(read(first.passed)).toEqual({ passed: first.passed, operators: [] });
  });
  fc.assert(holds, { numRuns: 3000 });
});

test('no % or ! is followed by what could be the name of a variable', () => {
  fc.assert(
    fc.property(lines, (line) => !/[%!]q/.test(read(line).passed)),
    { numRuns: 3000 },
  );
});

test.for(['if', 'REM', 'rem.x', '@q', ':q', 'a/b'])('%s is quoted only where it may be a command', (text) => {
  expect(join([text, text], cmd)).toBe(`"${text}" ${text}`);
});

test.for(['\n', '\r', '\x1a'])('%j is refused, or dropped with bestEffort', (char) => {
  expect(() => quote(`a${char}b`, cmd)).toThrow(unquotable);
  expect(quote(`a${char}b`, { ...cmd, bestEffort: true })).toBe('ab');
});

test('the name of a program stays in real quotes, or is refused', () => {
  expect(join(['C:\\a b!\\q.exe'], cmd)).toBe('"C:\\a b!\\q.exe"');
  expect(() => join(['%TEMP%\\q.exe'], cmd)).toThrow(unquotable);
  expect(() => join(['a"b'], cmd)).toThrow(unquotable);
  expect(() => join(['a"b'], { shell: 'windows' })).toThrow(unquotable);
});
