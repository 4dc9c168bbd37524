import { expect, test } from 'vitest';
import { assignments, formatCommand, join, push, quote, quoteComment } from './index.js';

test.for([
  ['An argument must be a string, not number', () => quote(1)],
  ['An argument must be a string, not object', () => quote([1])],
  ['args must be an array', () => join('a')],
  ['options must be an object', () => quote('a', null)],
  ['shell must be one of: posix, fish, csh, cmd, powershell, windows', () => quote('a', { shell: 'bash' })],
  ['style must be one of: minimal, single, shortest', () => quote('a', { style: '' })],
  ['bestEffort must be one of: true, false', () => quote('a', { bestEffort: 1 })],
  ['export must be one of: true, false', () => assignments({}, { export: 1 })],
  ['vars must be an object of names and values', () => assignments(null)],
  ['vars must be an object of names and values', () => assignments(1)],
  ['The value of X must be a string, not number', () => assignments({ X: 1 })],
  ['format must be a string, not number', () => formatCommand(1)],
  ['format takes 1 arguments, not 0', () => formatCommand('%s')],
  ['line must be a string, not number', () => push(1)],
  ['text must be a string, not number', () => quoteComment(1)],
])('TypeError: %s', ([message, call]) => expect(call).toThrow(new TypeError(message)));

test.for([
  ['No quoting carries "\\u0000" to this shell', () => quote('\0')],
  ['No quoting carries " in the name of a program', () => join(['"'], { shell: 'windows' })],
  ['Windows takes text, not bytes: decode them first', () => quote(Uint8Array.of(0x61, 0x80), { shell: 'cmd' })],
  ['"a b" cannot name a shell variable', () => assignments({ 'a b': '' })],
])('unquotable: %s', ([message, call]) =>
  expect(call).toThrow(expect.objectContaining({ code: 'unquotable', message })),
);

test('byte 127 is the last that is ASCII', () => {
  expect(quote(Uint8Array.of(0x7f), { shell: 'windows' })).toEqual(Uint8Array.of(0x7f));
});
