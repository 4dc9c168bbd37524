// Real programs confirm that what is reported goes wrong, and that the corrected text works.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from '../../../../test/support/programs.js';
import { readSed } from '../languages/sed.js';
import { lintFile } from '../index.js';

const PROGRAMS = { 'a.sh': ['bash', 'a.sh'], Makefile: ['make', '-s'] };

function outputOf(path, text) {
  return inScratchFolder((cwd) => {
    writeFileSync(join(cwd, path), text);
    const [program, ...args] = PROGRAMS[path];
    return spawnSync(program, args, { cwd, encoding: 'utf8', input: '' }).stdout.trim();
  });
}

function confirm(path, rule, wrong, right) {
  const rulesIn = (text) => lintFile(text, path).map((finding) => finding.rule);
  expect(rulesIn(wrong)).toContain(rule);
  expect(outputOf(path, wrong)).not.toBe('yes');
  expect(rulesIn(right)).not.toContain(rule);
  expect(outputOf(path, right)).toBe('yes');
}

/** In each text, `«wrong¦right»` marks the slip. The right text prints `yes`. */
const versionsOf = (text) => ['$1', '$2'].map((side) => text.replace(/«([^¦]*)¦([^»]*)»/g, side));

test.skipIf(lacks('bash')).each([
  ['backquoted-text', 'a="Run «`true`¦\\`true\\`» first"; [[ $a = *true* ]] && echo yes'],
  ['broken-script', "echo /a | sed «'s//a/yes/'¦'s|/a|yes|'»"],
  ['broken-script', "echo yes | awk '{ print $1 «¦}»'"],
  ['find-expression', "touch yes; find . «¦\\( »-name yes -o -name no« ¦ \\) »-exec basename {} ';'"],
  ['find-expression', 'touch yes; find . -name yes -exec basename {}«¦ \\;»'],
  ['lost-backslash', "«echo¦printf» 'no\\nyes' | tail -n 1"],
  ['lost-backslash', "echo yes: | tr : «\\n¦'\\n'»"],
  ['malformed-assignment', 'a« = ¦=»yes; echo "$a"'],
  ['malformed-assignment', 'a=no; «$¦»a=yes; echo "$a"'],
  ['malformed-expansion', 'a=(no yes); echo "«$a[1]¦${a[1]}»"'],
  ['malformed-expansion', 'echo "${ANSWER«:¦:-»yes}"'],
  ['malformed-expansion', 'echo "«$¦»$(echo yes)"'],
  ['malformed-test', '[ "$#" = 0«¦ »] && echo yes'],
  ['malformed-test', '[ "$#" = 1 «||¦] || [» "$#" = 0 ] && echo yes'],
  ['malformed-test', '[ "$#" «! =¦!=» 1 ] && echo yes'],
  ['misplaced-quote', 'a="{«"¦\\"»b«"¦\\"»:1}"; [ "${#a}" = 7 ] && echo yes'],
  ['missing-separator', 'mkdir -p a«¦ &&» \\\n  echo yes'],
  ['missing-space', 'printf«¦ »"yes"'],
  ['misused-builtin', 'set -u «¦-o »pipefail; false | true || echo yes'],
  ['misused-builtin', 'set -u; «local ¦»a=yes; echo "$a"'],
  ['misused-redirect', '(echo yes >&2) «2>1¦2>&1»'],
  ['misused-redirect', 'a=$(echo yes «&¦2»>/dev/null); echo "$a"'],
  ['misused-tool', 'touch yes; tar «-cfz¦-czf» a.tgz yes; tar -tzf a.tgz'],
  ['misused-tool', 'tr -d . «¦<<<»y.es'],
  ['printf-format', "printf «¦-- »'-%s' yes | tr -d -"],
  ['quoted-pattern', 'mkdir a; touch a/b; rm -f «"a/*"¦a/*»; rmdir a && echo yes'],
  ['regex-mistake', "echo 1 | grep -qE '^«\\d¦[0-9]»$' && echo yes"],
  ['regex-mistake', "echo 12 | grep -q«¦E» '[0-9]+' && echo yes"],
  ['regex-mistake', "[[ $0 =~ «'^a'¦^a» ]] && echo yes"],
  ['stuck-loop', 'n=0; n=$((«n++¦n + 1»)); [ "$n" = 1 ] && echo yes'],
  ['unreachable-case', 'case $# in «*¦1») ;; 0) echo yes ;; esac'],
  ['wrong-comparison', '[ "$#" «>¦-gt» 5 ] || echo yes'],
  ['wrong-comparison', '[[ $# «-eq¦=» "none" ]] || echo yes'],
])('Bash confirms %s in %j', (rule, text) => confirm('a.sh', rule, ...versionsOf(`#!/bin/bash\n${text}\n`)));

test
  .skipIf(lacks('make'))
  .each([
    'echo «¦$»$(printf yes)',
    'echo «$ANSWER¦$(ANSWER)»',
    'echo $(«ANSWR¦ANSWER»)',
    'echo «¦$»${OTHER:-yes}',
    'true && \\\n\t«@¦»echo yes',
    'A=«$(WORDS)¦"$(WORDS)"» echo yes',
    "echo no yes | awk '{ print «¦$»$2 }'",
    'mkdir a\n\t«$(shell ¦»touch a/yes«)¦»\n\tls a',
  ])('make confirms make-reference in %j', (line) => {
  confirm('Makefile', 'make-reference', ...versionsOf(`ANSWER = yes\nWORDS = one two\nall:\n\t${line}\n`));
});

const isGnuSed = spawnSync('sed', ['--version'], { encoding: 'utf8' }).stdout?.includes('(GNU sed)') === true;

test
  .skipIf(lacks('GNU sed', isGnuSed))
  .each([
    ...['s/a/b/', 's/a/b', 's/a/b/c/', 's|/|\\||2g', 's/[/]/a/', 's/[[:alpha:]/]/a/', 'y/ab/cd/', 'y/a/b/g'],
    ...[
      '1,$d',
      '/a/,+2 !p',
      '0~2d',
      '\\,a,Id',
      '/a',
      '/a/',
      '/a/b/d;:/d',
      '/a/usr/d',
      '1{p;q 0}',
      'dp',
      '$a b;c',
      '#n',
    ],
  ])('GNU sed agrees on whether %j is a script', (script) => {
  const isRefused = spawnSync('sed', ['--sandbox', '-e', script], { input: '' }).status !== 0;
  expect(readSed(script).fault !== undefined).toBe(isRefused);
});

describe('a syntax error', () => {
  const linesOf = (text, path = 'a.sh') =>
    lintFile(text, path)
      .filter(({ rule }) => rule === 'syntax-error')
      .map(({ start }) => text.slice(0, start).split('\n').length);

  test.each([
    ['an open quote', 'ls\necho "one\nls\necho "two"\necho "three"\n', 2],
    ['an apostrophe', "echo 'Help:\n  if you've none\n'\nls\n", 2],
    ['an inner `if`', 'if a; then\n  b\n  if c; then\n    d\nfi\n', 3],
    ['an inner loop', 'for a in b; do\n  while c; do\n    d\ndone\n', 2],
    ['a joined keyword', 'for a in b; do \\\n  c; \\\n  d \\\ndone\n', 4],
  ])('is reported at %s', (_, text, line) => expect(linesOf(text)).toEqual([line]));

  const step = (run) => [
    `jobs:\n  a:\n    steps:\n      - shell: bash\n        run: ${run}\n`,
    '.github/workflows/a.yml',
  ];

  test('names the comment of YAML that cuts a string short', () => {
    expect(lintFile(...step('echo "see #12"'))[0].message).toContain('YAML takes ` #` for a comment');
  });

  test('is not hidden by `%NAME%` where the shell is stated', () => {
    expect(linesOf(...step('if true; then ./render %VERSION%'))).toEqual([5]);
  });
});
