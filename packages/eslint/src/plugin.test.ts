import { Linter } from 'eslint';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import typescript from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { only, reported } from '../../../test/support/eslint.js';
import { inScratchFolder } from '../../../test/support/programs.js';
import plugin from './index.js';

const IMPORTS = "import { exec, execSync } from 'node:child_process'; import { quote, sh } from 'quahog';\n";

describe('lint-command', () => {
  test.each([
    "const { exec: run } = require('child_process'); run('a $b')",
    "require('node:child_process').execSync('a $b')",
    "import cp from 'child_process'; cp['exec']('a $b')",
    "import * as cp from 'child_process'; import { promisify } from 'util'; const run = promisify(cp.exec); run('a $b')",
    "const { exec } = await import('child_process'); const line = 'a $b'; exec(line); exec(line)",
    "import * as quahog from 'quahog'; quahog.sh`a $b`",
  ])('follows %s', (code) => expect(reported(code, only('lint-command'))).toEqual(['$b']));

  test.each([
    ["/a/.exec('a $b'); db.exec('a $b'); (exec) => exec('a $b'); const x = y, y = x; x(y)", []],
    ["exec('a \\'\\u{1F600}\\x41\\' \\\n $b')", ['$b']],
    ["exec('cat ' + a + ' > ' + b + ' $c')", ['$c']],
    ['exec(`if ${a}; then b \\${c}; fi`)', ['\\${c}']],
    ["exec('[[ -f a ]]'); exec('[[ -f b ]]', { shell: '/bin/bash' }); exec('(', { shell: 'pwsh' })", ['[[ -f a ]]']],
    [
      "exec('[[ -f a ]] $b', options); exec('[[ -f c ]]', { ...options }); exec('[[ -f d ]]', () => {})",
      ['$b', '[[ -f d ]]'],
    ],
    ["exec(['if a', 'then b $c', 'fi'].join('; ')); exec(windows ? 'if exist a (b)' : 'b')", ['$c']],
    ['sh`[[ -f a ]]`; execSync(sh`[[ ${b} ]]`)', ['[[ ${b} ]]']],
  ])('%s', (code, expected) => {
    expect(reported(IMPORTS + code, only('lint-command'))).toEqual(expected);
    expect(
      reported(IMPORTS + code, { ...only('lint-command'), languageOptions: { parser: typescript.parser } }),
    ).toEqual(expected);
  });

  test('takes options', () => {
    const config = only('lint-command', { shell: 'bash', rules: { 'unquoted-variable': 'off' } });
    expect(reported(`${IMPORTS}exec('[[ -f a ]] && b $c $@')`, config)).toEqual(['$@']);
    expect(() => reported('', only('lint-command', { rules: { nothing: 'off' } }))).toThrow(/additional properties/);
  });

  const CONFIG = JSON.stringify({
    rules: { backquotes: 'off', 'of-a-plugin': 'error' },
    ignore: ['old'],
    overrides: [{ files: ['*.mjs'], rules: { 'no-date': 'off' } }],
    patterns: { 'no-date': { match: 'date', message: 'no' } },
  });

  test.each([
    [CONFIG, 'src/a.js', {}, ['no-date']],
    [CONFIG, 'src/a.mjs', {}, []],
    [CONFIG, 'old/a.js', {}, []],
    [CONFIG, 'a.js', { rules: { backquotes: 'error' } }, ['backquotes', 'no-date']],
    ['{ "rules": 1 }', 'a.js', {}, ['bad-config', 'backquotes']],
  ])('follows quahog.config.json (%#)', (config, file, options, rules) =>
    inScratchFolder((cwd) => {
      mkdirSync(join(cwd, '.git'));
      writeFileSync(join(cwd, 'quahog.config.json'), config);
      const messages = new Linter({ cwd }).verify(`${IMPORTS}exec('a=\`date\`')`, only('lint-command', options), file);
      expect(messages.map(({ message }) => /\[(\S+)\]$/.exec(message)[1])).toEqual(rules);
    }),
  );

  test('applies safe fixes, and suggests the others', () => {
    const { output, messages } = new Linter().verifyAndFix(
      `${IMPORTS}exec(\`a=\\\`b\\\`\`); exec("c $d")`,
      only('lint-command'),
    );
    expect(output).toBe(`${IMPORTS}exec(\`a=$(b)\`); exec("c $d")`);
    expect(messages.map(({ suggestions }) => suggestions[0].fix.text)).toEqual(['\\"$d\\"']);
  });
});

describe('no-unquoted-value', () => {
  test.each([
    ['exec(`rm ${file} "${other.name}"`)', ['file', 'other.name']],
    ["const line = 'rm ' + file; execSync(line)", ['file']],
    ['exec(`rm ${JSON.stringify(file)}`)', ['JSON.stringify(file)']],
    ['exec(`rm "${quote(a)}" \'${quote(b)}\' "$(c ${quote(d)})"`)', ['quote(a)', 'quote(b)']],
    ["let a = 'b'; a = input; exec(`rm ${a}`)", ['a']],
    ['exec(`rm ${quote(a)} ${sh`${b}`} ${c.map((d) => quote(d)).join(" ")}`)', []],
    ["const dir = 'dist'; exec(`rm ${all ? '-r' : ''} ${dir} ${n - 1} ${Number(n)} ${child.pid}`)", []],
    [
      'exec(a ? `del ${b}` : `rm ${c}`); exec(["rm", d, ...e].join(" ")); exec(`rm ${f}`.trim())',
      ['b', 'c', 'd', '...e', 'f'],
    ],
    ['const all = files.map(quote); for (const a of ["b", "c"]) exec(`rm ${a} ${all.join(" ")}`)', []],
    [
      'const all = []; all.push(a); exec(`rm ${all.join(" ")}`); for (const b of c) exec(`rm ${b}`)',
      ['all.join(" ")', 'b'],
    ],
    ['import { quoteAll } from "quahog/shescape"; exec(`rm ${quoteAll(a).join(" ")}`)', []],
    ['exec(line); exec(sh`rm ${file}`); other(`rm ${file}`)', []],
  ])('%s', (code, expected) => expect(reported(IMPORTS + code, only('no-unquoted-value'))).toEqual(expected));
});

test.each([
  ["const dir = 'a' as const; exec(`rm ${dir} ${quote(b)!} ${<string>quote(c)} ${d as string}`)", ['d as string']],
  ["exec('a $b' satisfies string); exec('[[ -f a ]]', { shell: 'bash' } as const)", ['$b']],
  ["import cp = require('child_process'); cp.exec('a $b'); (require('child_process') as T).exec('a $c')", ['$b', '$c']],
  ['(a: number, b: string) => exec(`kill ${a} ${b}`)', ['b']],
])('in TypeScript: %s', (code, expected) => {
  const config = [plugin.configs.recommended, { languageOptions: { parser: typescript.parser } }];
  expect(reported(IMPORTS + code, config)).toEqual(expected);
});

test('the recommended config turns both rules on, and may be tuned after', () => {
  const config = [plugin.configs.recommended, only('lint-command', { shell: 'bash' })];
  expect(reported(`${IMPORTS}exec(\`a $b \${c}\`)`, config)).toEqual(['$b', 'c']);
});
