import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { inScratchFolder } from '../../../../test/support/programs.js';
import { escape, escapeAll, quote, quoteAll, Shescape } from './index.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('the functions', () => {
  test('quote always adds quotes, and escape leaves them to the caller', () => {
    expect([quote('a'), quote(''), escape("it's"), escape('a b', { interpolation: true })]).toEqual([
      "'a'",
      "''",
      "it'\\''s",
      'a\\ b',
    ]);
  });

  test('values are converted, and a lone one is wrapped', () => {
    expect(quoteAll([7, true, { toString: () => 'x' }])).toEqual(["'7'", "'true'", "'x'"]);
    expect([quoteAll('one'), escapeAll(1)]).toEqual([["'one'"], ['1']]);
  });

  test('a value with no string form is a TypeError', () => {
    for (const value of [undefined, null, Object.create(null), { toString: () => 1 }]) {
      for (const convert of [quote, quoteAll, escape, escapeAll]) expect(() => convert(value)).toThrow(TypeError);
    }
  });

  test('flags are kept unless flagProtection is on', () => {
    expect([quote('--a'), quote('\0-\x1b-a', { flagProtection: true })]).toEqual(["'--a'", "'a'"]);
  });
});

describe('the class', () => {
  test('with no shell it only removes controls and flags, and cannot quote', () => {
    const shescape = new Shescape({ shell: false });
    expect(shescape.escapeAll(["--it's\0 $x\r\n"])).toEqual(["it's $x\r\n"]);
    expect(() => shescape.quote('a')).toThrow('not supported');
  });

  test('a list must be an array', () => expect(() => new Shescape().quoteAll('a')).toThrow(TypeError));

  test('inherited options are ignored', () => {
    expect(new Shescape(Object.create({ shell: false, flagProtection: false })).quote('-a')).toBe("'a'");
  });
});

describe('finding the shell', () => {
  test('follows PATH past what cannot run, then every symbolic link', () => {
    inScratchFolder((folder) => {
      mkdirSync(`${folder}/first/sh`, { recursive: true });
      writeFileSync(`${folder}/tcsh`, '', { mode: 0o755 });
      symlinkSync('tcsh', `${folder}/alternative`);
      symlinkSync('alternative', `${folder}/sh`);
      vi.stubEnv('PATH', `${folder}/first:${folder}`);
      expect([quote('!', { shell: 'sh' }), new Shescape({ shell: `${folder}/sh` }).quote('!')]).toEqual([
        "'\\!'",
        "'\\!'",
      ]);
    });
  });

  test('takes the default on Windows from ComSpec', () => {
    vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
    vi.stubEnv('ComSpec', undefined);
    expect(quote('a')).toBe('"a"');
    vi.stubEnv('ComSpec', 'C:\\Windows\\PowerShell.EXE');
    expect(quote('’', { shell: true })).toBe("'’’'");
  });

  test('an unknown shell is an error, and for the class so is a missing one', () => {
    expect(() => quote('a', { shell: 'no-such-shell' })).toThrow('does not support');
    expect(() => new Shescape({ shell: process.execPath })).toThrow('does not support');
    expect(() => new Shescape({ shell: '/no/such/bash' })).toThrow('No executable');
  });
});
