// The expected values follow about_Quoting_Rules and about_Parsing in Microsoft's documentation.
import { expect, test } from 'vitest';
import { join, quote } from '../index.js';

const powershell = { shell: 'powershell' };

test.for([..."'‘’‚‛"])('%s is doubled', (mark) => expect(quote(`a${mark}b`, powershell)).toBe(`'a${mark}${mark}b'`));

test.for([
  '',
  '$x',
  '`n',
  '"a"',
  '“a”',
  'a,b',
  '@a',
  '#a',
  'a;b',
  'a\nb',
  '~',
  '1kb',
  '007',
  '.5',
  '-Force',
  '–Force',
  '--',
])('%j is a verbatim string', (text) => expect(join(['q', text], powershell)).toBe(`& q '${text}'`));

test('names, paths and long options are bare as arguments', () => {
  expect(join(['git', 'add', '--dry-run', 'C:\\a.txt', '..\\b'], powershell)).toBe(
    '& git add --dry-run C:\\a.txt ..\\b',
  );
});

test('a lone word is always a string, and a program is always called', () => {
  expect(quote('calc', powershell)).toBe("'calc'");
  expect(join(['C:\\Program Files\\q.exe'], powershell)).toBe("& 'C:\\Program Files\\q.exe'");
});

test('the stop-parsing token is refused, also where dropping a NUL would make one', () => {
  expect(() => join(['q', '--%'], powershell)).toThrow(expect.objectContaining({ code: 'unquotable' }));
  expect(join(['q', '--\0%'], { ...powershell, bestEffort: true })).toBe("& q ''");
});
