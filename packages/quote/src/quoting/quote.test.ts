import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { backslashed, isBare, join, quote, quoteArgument } from './index.js';
import { TARGETS } from './shells/index.js';

const unquotable = expect.objectContaining({ name: 'ShellError', code: 'unquotable' });

describe('POSIX words', () => {
  test.for(['a', '@acme/kit@2', '--depth=3', 'a:b,c', 'x~1', 'a#b', '50%', '--key=YQ==', 'é', 'e\u0301', '雪', '😀'])(
    '%s stays bare',
    (text) => {
      expect(quote(text)).toBe(text);
    },
  );

  test.for([
    '',
    'a b',
    '~',
    'a=~',
    'a:~',
    '=a',
    'a==b',
    '#a',
    'a^',
    '*',
    '\t',
    '\x7f',
    '\u00a0',
    '\u200b',
    '\u202e',
    '\u3164',
  ])('%j is quoted anywhere', (text) => expect(join(['q', text])).toBe(`q '${text}'`));

  test.for(['if', 'time', 'nocorrect', 'A=1', 'A+=1', 'é=1', '%1', 'label:'])(
    '%s is quoted only where it may be a command',
    (text) => {
      expect([quote(text), join([text, text]), quoteArgument(text)]).toEqual([`'${text}'`, `'${text}' ${text}`, text]);
    },
  );

  test.for([
    ["it's", `"it's"`, `'it'\\''s'`],
    ["it's!", `'it'\\''s!'`, `'it'\\''s!'`],
    ["''$", `\\'\\''$'`, `\\'\\''$'`],
    ['a\n^b', `'a\n'\\^'b'`, `'a\n'\\^'b'`],
  ])('%j in the minimal and single styles', ([text, minimal, single]) => {
    expect([quote(text), quote(text, { style: 'single' })]).toEqual([minimal, single]);
  });

  const word = fc.string({ unit: fc.constantFrom(...'if#%:=~+.1 \'"\n^!$é'), maxLength: 5 });

  test('isBare says when quoteArgument changes nothing', () => {
    fc.assert(
      fc.property(word, (text) => isBare(text) === (quoteArgument(text) === text)),
      { numRuns: 2000 },
    );
    expect(['\0', '\ud800'].map(isBare)).toEqual([false, false]);
  });

  test('the shortcut takes the common words, and leaves the rest', () => {
    const words = ['a', 'a=b', 'a b', '~', '\x7f', '', 'é', "'", '\n'];
    expect(words.map((text) => TARGETS.posix.shortcut(text, false, 'minimal'))).toEqual([
      ...['a', 'a=b', "'a b'", "'~'", "'\x7f'", "''"],
      ...[undefined, undefined, undefined],
    ]);
  });

  test('backslashed escapes each hazard', () => expect(backslashed('~a b$')).toBe('\\~a\\ b\\$'));

  test('the shortcut agrees with the general path', () => {
    const { shortcut, word: general } = TARGETS.posix;
    const text = fc.oneof(word, fc.string({ unit: 'binary-ascii', maxLength: 3 }));
    const agree = fc.property(text, fc.boolean(), fc.constantFrom('minimal', 'single', 'shortest'), (...args) => {
      expect([undefined, general(...args)]).toContain(shortcut(...args));
    });
    fc.assert(agree, { numRuns: 10_000 });
  });
});

describe.for(Object.keys(TARGETS))('every target: %s', (shell) => {
  test.for(['\0', '\ud83d', '\ude00'])('refuses %j, or drops it with bestEffort', (char) => {
    expect(() => quote(`a${char}b`, { shell })).toThrow(
      expect.objectContaining({ code: 'unquotable', start: 1, end: 2 }),
    );
    expect(() => join(['q', char], { shell })).toThrow(unquotable);
    expect(quote(`i${char}f`, { shell, bestEffort: true })).toBe(quote('if', { shell }));
  });

  test('makes an empty line of no arguments', () => expect(join([], { shell })).toBe(''));

  test('refuses an argument that is not a string', () => {
    for (const args of ['a b', [1], ['q', null], ['q', ['a']], new Array(2)]) {
      expect(() => join(args, { shell })).toThrow(TypeError);
    }
    expect(() => quote(undefined, { shell })).toThrow(TypeError);
  });
});

describe('bytes', () => {
  test('a byte above 127 is inside quotes in every style', () => {
    for (const style of ['minimal', 'single', 'shortest']) {
      expect(quote(Buffer.of(0xff), { style })).toStrictEqual(Uint8Array.of(0x27, 0xff, 0x27));
    }
  });

  test('a keyword is quoted, and so is byte 128', () => {
    expect(Buffer.from(quote(Buffer.from('if'))).toString()).toBe("'if'");
    expect(quote(Buffer.of(0x80, 0x80), { style: 'shortest' })).toStrictEqual(Uint8Array.of(0x27, 0x80, 0x80, 0x27));
  });

  test('may come from another realm', () => {
    expect(quote(runInNewContext('Uint8Array.of(0x61)'))).toEqual(Uint8Array.of(0x61));
  });

  test('NUL is refused or dropped', () => {
    expect(() => quote(Uint8Array.of(0x61, 0))).toThrow(unquotable);
    expect(quote(Uint8Array.of(0x61, 0), { bestEffort: true })).toEqual(Uint8Array.of(0x61));
  });

  test.for(['cmd', 'powershell', 'windows'])('%s takes only ASCII', (shell) => {
    expect(() => quote(Uint8Array.of(0xe9), { shell })).toThrow(unquotable);
    expect(Buffer.from(quote(Buffer.from('a b'), { shell })).toString()).toBe(quote('a b', { shell }));
  });
});

describe('options', () => {
  test.for(['fish', null, { shell: 'bash' }, { shell: 'constructor' }, { style: 'double' }, { bestEffort: 'no' }])(
    '%j is a TypeError',
    (options) => expect(() => quote('a', options)).toThrow(TypeError),
  );

  test('quote can be passed to map', () => expect(['a', 'b c'].map(quote)).toEqual(['a', "'b c'"]));
});
