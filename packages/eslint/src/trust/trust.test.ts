import { Linter } from 'eslint';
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
  ["function flagFor(tool) { try { return '-w' } catch { return tool } }", 'flagFor(input)'],
  ["const { out = 'dist' } = input", 'out'],
  ["const out = 'dist'", 'path.join(out, input)'],
])('%s: %s is reported', (setup, value) => expect(check(setup, value)).toEqual([value]));

// `@` marks each value that is reported.
test.each([
  'class A { port: number; name: string; run() { exec(`a ${this.port} ${@this.name}`) } }',
  "class A { #mode: 'a' | 'b'; run = () => exec(`a ${this.#mode}`) }",
  'class A { constructor(private port: number = 80, size: number) {} run() { exec(`a ${this.port} ${@this.size}`) } }',
  'class A { port: number; static run() { exec(`a ${@this.port}`) } b() { c(function () { exec(`a ${@this.port}`) }) } }',
  'class A { options: { port?: number }; run() { const { port } = this.options; exec(`a ${port}`) } }',
  "type Mode = 'a' | Size; type Size = number; type Text = Mode | string; (m: Mode, t: Text) => exec(`a ${m} ${@t}`)",
  '({ port = 1, name, tls: { on } }: { port?: number; name: string; tls: { on: boolean } }) => exec(`a ${port} ${@name} ${on}`)',
  'interface A { port: number } interface B extends A { name: string } (b: Partial<B>) => exec(`a ${b.port} ${@b.name}`)',
  "enum E { A = 'a' } (e: E, all: readonly number[], some: string[]) => exec(`a ${e} ${all.join(' ')} ${@some[0]}`)",
  "import type { Port } from './a'; type A = A | 1; <T>(p: Port, a: A, t: T) => exec(`a ${@p} ${@a} ${@t}`)",
  '(t: `a${string}`, { ...rest }: { rest: number }, k: keyof number[]) => exec(`a ${@t} ${@rest} ${@k}`)',
  'let { port } = input as any; (n: number) => { let m = n; m = input; exec(`a ${@port} ${@m}`) }',

  'exec(`cp ${@a} ${a}.bak && ls ${a!} ${@b}`); exec(`rm ${@a}`)',
  'const out = `--out ${@dir} -j ${jobs - 1}`; exec(`a ${out}`); exec(`b ${out}`)',
  "const file = @dir + '/a', flags = `-f ${file} ${@more}`; exec(`a ${flags} ${file}`)",
  "let flags = ''; if (b) flags += ` -x ${@name}`; exec(`a ${flags}`)",
  "exec(`a ${name ? `-n ${@name}` : ''} ${@b ? `-b ${b}` : other}`)",
  'const dir = find(); exec(`a ${@dir}`)',
])('%s', (marked) => {
  const code = IMPORTS + marked.replaceAll('@', '');
  const columns = marked
    .split('@')
    .slice(0, -1)
    .map((_, index, pieces) => pieces.slice(0, index + 1).join('').length + 1);
  expect(new Linter().verify(code, config).map(({ column, fatal, message }) => (fatal ? message : column))).toEqual(
    columns,
  );
});
