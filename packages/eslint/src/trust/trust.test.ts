import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { only, reported } from '../../../../test/support/eslint.js';

const config = {
  ...only('no-unquoted-value', { quoters: ['shellEscape'] }),
  languageOptions: { parser: typescript.parser },
};

const IMPORTS = "import { exec } from 'node:child_process'; import path from 'node:path';\n";
const check = (setup, value) => reported(`${IMPORTS}${setup}; exec(\`rm \${${value}}\`)`, config);

test.each([
  ["const DIRS = { out: 'dist', home: input }", 'DIRS.out'],
  ["const DIRS = { web: { out: 'dist' } }; Object.keys(DIRS)", "DIRS.web['out']"],
  ["const DIRS = { a: 'dist', b: 'lib' }", 'DIRS[key]'],
  ["const DIRS = { out: 'dist', home: input }; const { out } = DIRS", 'out'],
  ["const BASE = { out: 'dist' }, DIRS = { ...BASE, home: input }", 'DIRS.out'],
  ["const DIRS = Object.freeze({ out: 'dist' }); use(DIRS)", 'DIRS.out'],
  ["const DIRS = { out: 'dist' } as const; use(DIRS)", 'DIRS.out'],
  ["enum Dir { Out = 'dist' }", 'Dir.Out'],
  ["const DIRS = ['dist']; if (all) DIRS.push('lib')", "DIRS.join(' ')"],
  ["const DIRS = ['dist', 'lib']; for (const dir of DIRS) exec(`rm ${dir}`)", 'DIRS[0]'],
  ["[{ dir: 'dist' }].forEach((item) => exec(`rm ${item.dir}`))", '1'],
  ["let flags = ''; if (all) flags += ' -r'", 'flags'],
  ['let n = 0; n++; n *= input', 'n'],
  ["declare const mode: 'fast' | 'slow'", 'mode'],
  ["const out = 'dist'", "path.join(out, 'lib')"],
  ['', 'shellEscape(input)'],
  ["const DIRS = ['dist']; module.exports = { DIRS }", 'DIRS[0]'],
  [
    "function flagFor(tool) { if (tool) { return '-w' } tool.map(() => { return input }); return '' }",
    'flagFor(input)',
  ],
  ['const word = (text) => shellEscape(text.trim())', "files.map(word).join(' ')"],
])('%s: %s is safe', (setup, value) => expect(check(setup, value)).toEqual([]));

test.each([
  ["const DIRS = { out: 'dist', home: input }", 'DIRS.home'],
  ["const DIRS = { out: 'dist', home: input }", 'DIRS[key]'],
  ["const DIRS = { out: 'dist' }; DIRS.out = input", 'DIRS.out'],
  ["const DIRS = { web: { out: 'dist' } }; DIRS.web[key] += input", 'DIRS.web.out'],
  ["const DIRS = { out: 'dist' }; [DIRS.out] = input", 'DIRS.out'],
  ["const DIRS = { out: 'dist' }; Object.assign(DIRS, input)", 'DIRS.out'],
  ["const DIRS = { out: 'dist' }; const alias = DIRS; alias.out = input", 'DIRS.out'],
  ["const DIRS = { out: 'dist' }; load(DIRS); const { out } = DIRS", 'out'],
  ["const DIRS = { out: 'dist', ...input }", 'DIRS.out'],
  ["const DIRS = { out: 'dist', [key]: input }", 'DIRS.out'],
  ["const DIRS = { out: 'dist', set(value) { this.out = value } }; DIRS.set(input)", 'DIRS.out'],
  ['const DIRS = { get out() { return input } }', 'DIRS.out'],
  ["const DIRS = { list: ['dist'] }; DIRS.list.push(input)", "DIRS.list.join(' ')"],
  ["const DIRS = ['dist']; DIRS.unshift(input)", 'DIRS[0]'],
  ['const DIRS = files.map(shellEscape); DIRS.unshift(input)', "DIRS.join(' ')"],
  ["let flags = ''; flags += input", 'flags'],
  ["function flagFor(tool) { try { return '-w' } catch { return tool } }", 'flagFor(input)'],
  ["const { out = 'dist' } = input", 'out'],
  ["const out = 'dist'", 'path.join(out, input)'],
])('%s: %s is reported', (setup, value) => expect(check(setup, value)).toEqual([value]));
