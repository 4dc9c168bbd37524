import { editFile, rewrite } from '@quahog/codemod';
import { fixFile, lintFile } from '@quahog/lint';
import { describe, expect, test } from 'vitest';
import { lacksBun, lacksTool, standInFolder } from '../support/host-tools.js';
import { lacks } from '../support/programs.js';

const { run, yarn, bun } = standInFolder();
const manifest = (script, name = 'a') => JSON.stringify({ scripts: { [name]: script } });

/** One use of each construct that is in question. None ends in a compound command. */
const SCRIPTS = [
  ...['if true; then p a; fi; p b', 'case a in a) p a;; esac; p b', 'for i in a; do p a; done; p b', 'f() { p a; }; f'],
  ...['{ p a; p b; }; p c', '(p a; p b); p c', '! false && p a', '[[ -n a ]] && p a', '((1)) && p a', 'p $((1 + 2))'],
  ...['cat <(p a)', "p $'a\\tb'", 'B=(a b); p a', 'p a # b', 'cat <<< a', 'p a &> /dev/null', 'p a |& cat', 'p ~'],
  ...[
    'p a > /dev/null 2>&1',
    '(p a) > /dev/null; p b',
    'p "b `p a`"',
    'p "$(p a)"',
    'p "${A}"',
    'p "$?"',
    'p "${E:-a}"',
  ],
  ...[
    'p "${A:?}"',
    'p "${#A}"',
    'p "${A/x/z}"',
    'p "${A:1}"',
    'p a\np b',
    'cat <<E\na\nE',
    'p a | cat',
    'function f { p a; }; f',
  ],
];

describe.each([
  ['yarn', yarn, () => lacksTool('@yarnpkg/shell')],
  ['bun-shell', bun, lacksBun],
  ['sh', (script) => run('dash', ['-c', script]), () => lacks('dash')],
])('with the script shell %s', (scriptShell, runScript, isMissing) => {
  test.skipIf(isMissing() || lacks('bash')).each(SCRIPTS)(
    '%j is written only if it runs as in Bash',
    async (script) => {
      const { skipped } = editFile(manifest('p'), 'package.json', () => script, { scriptShell });
      const isAlike = JSON.stringify(await runScript(script)) === JSON.stringify(run('bash', ['-c', script]));
      expect(skipped.length === 0).toBe(isAlike);
    },
  );
});

test.each([
  [manifest('echo "Run `a b`"'), 'package.json', { scriptShell: 'yarn' }],
  [manifest('rm -rf "$OUT/"*'), 'package.json', { scriptShell: 'yarn' }],
  [manifest('rm -rf "$OUT/"*'), 'package.json', { scriptShell: 'bun' }],
  ['steps:\n- bash: a=`arch`\n', 'azure-pipelines.yml', {}],
])('a finding in %j has no fix', (text, path, options) => {
  expect(lintFile(text, path, options)).not.toEqual([]);
  expect(fixFile(text, path, { ...options, unsafe: true }).output).toBe(text);
});

test('a substitution with an argument is no macro of Azure', () => {
  expect(fixFile('steps:\n- bash: a=`uname -m`\n', 'azure-pipelines.yml').output).toContain('a=$(uname -m)');
});

test('a package script stays open to more arguments', () => {
  const edit = (source) => rewrite(source, 'jest', 'tsc && jest');
  expect(editFile(manifest('a || jest'), 'package.json', edit).skipped).toMatchObject([
    { reason: expect.stringContaining('arguments may be added') },
  ]);
  expect(editFile(manifest('a || jest; b'), 'package.json', edit).output).toBe(manifest('a || { tsc && jest; }; b'));
});

test('an edit that changes the shebang may use the new shell', () => {
  expect(editFile('#!/bin/sh\na\n', 'a.sh', () => '#!/bin/bash\n[[ a ]]\n').skipped).toEqual([]);
});

test.each([
  ['yarn', 'a', ['syntax-error']],
  ['bun-shell', 'a', ['syntax-error']],
  ['bun', 'a', []],
  ['yarn', 'postinstall', []],
])('a loop under %s in the script %s', (scriptShell, name, rules) => {
  const found = lintFile(manifest('for f in a b; do p "$f"; done', name), 'package.json', { scriptShell });
  expect(found.map(({ rule }) => rule)).toEqual(rules);
});
