import { describe, expect, test } from 'vitest';
import { assignments, formatCommand, push, quoteComment } from './index.js';

const unquotable = expect.objectContaining({ code: 'unquotable' });

describe('push', () => {
  test('guards only the first word of the list', () =>
    expect(push(push('', 'if'), 'if', '', '~')).toBe("'if' if '' '~'"));
  test('adds nothing for no arguments', () => expect([push(''), push('a')]).toEqual(['', 'a']));
  test('takes only strings', () => {
    expect(() => push(undefined, 'a')).toThrow(TypeError);
    expect(() => push('a', 1)).toThrow(TypeError);
  });
});

describe('assignments', () => {
  test('spells values in the single style', () => {
    expect(assignments({ X: '1', Y: "a'b", Z: '' })).toBe("X=1;Y='a'\\''b';Z=''");
    expect(assignments({ X: 'if', Y: 'a:~' }, { export: true })).toBe("export X=if;export Y='a:~'");
  });
  test.for(['', '1a', 'a b', 'X;q', 'a\n', 'é'])('refuses the name %j', (name) => {
    expect(() => assignments({ [name]: '1' })).toThrow(unquotable);
  });
  test('takes only an object of strings', () => {
    for (const vars of [null, 'X=1', ['a'], new Map(), { X: 1 }]) expect(() => assignments(vars)).toThrow(TypeError);
    expect(() => assignments({}, true)).toThrow(TypeError);
  });
});

describe('formatCommand', () => {
  test('fills each place once', () => expect(formatCommand('q %s %s', '%s', '$&')).toBe("q '%s' '$&'"));
  test('spells values in the single style', () => expect(formatCommand('q %s', "a'b")).toBe("q 'a'\\''b'"));
  test('keeps other percent signs', () => expect(formatCommand('date +%%s%Y %s', 'a')).toBe('date +%s%Y a'));
  test('calls a function', () => expect(formatCommand((a, b) => `${b} ${a}`, 'a b', 'if')).toBe("'if' 'a b'"));
  test('needs one argument for each place', () => {
    expect(() => formatCommand('q %s')).toThrow(TypeError);
    expect(() => formatCommand('q', 'a')).toThrow(TypeError);
  });
});

describe('quoteComment', () => {
  test('continues the comment on each line', () => expect(quoteComment('a\n\nb\n')).toBe('a\n#\n#b\n#'));
  test('refuses NUL', () => expect(() => quoteComment('a\0')).toThrow(unquotable));
});
