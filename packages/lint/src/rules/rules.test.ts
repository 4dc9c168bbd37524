import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from '../../../../test/support/programs.js';
import { fix, fixFile, lint, lintFile } from '../index.js';
import { RULE_NAMES, RULES } from './index.js';

const NONE = Object.fromEntries(RULE_NAMES.map((name) => [name, 'off']));
const noShellCheck = lacks('shellcheck');

/** For each source, whether ShellCheck reports `code` in it. */
function shellCheckFinds(code, shell, sources) {
  return inScratchFolder((cwd) => {
    const names = sources.map((_, index) => `${index}.sh`);
    names.forEach((name, index) => writeFileSync(join(cwd, name), `${sources[index]}\n`));
    const { stdout } = spawnSync('shellcheck', ['--norc', `--shell=${shell}`, '--format=json1', ...names], { cwd });
    const { comments } = JSON.parse(stdout);
    return names.map((name) => comments.some((comment) => comment.file === name && comment.code === code));
  });
}

describe.each(Object.entries(RULES))('%s', (name, { examples: { file, bad, good }, runners, shellcheck }) => {
  const shell = runners?.[0] === 'sh' ? 'sh' : 'bash';
  const options = {
    rules: { ...NONE, 'syntax-error': 'error', [name]: 'error' },
    unsafe: true,
    ...(!file && { shell }),
  };
  const rulesIn = (source) => (file ? lintFile(source, file, options) : lint(source, options)).map(({ rule }) => rule);
  const fixed = (source) => (file ? fixFile(source, file, options) : fix(source, options));
  const badSources = bad.map((example) => [example].flat()[0]);

  test.each(badSources)('finds %j', (source) => expect(new Set(rulesIn(source))).toEqual(new Set([name])));

  test.each(good)('accepts %j', (source) => expect(rulesIn(source)).toEqual([]));

  for (const [source, output] of bad.filter(Array.isArray)) {
    test(`fixes ${JSON.stringify(source)}`, () => expect(fixed(source)).toEqual({ output, diagnostics: [] }));
  }

  if (shellcheck) {
    test.skipIf(noShellCheck)(`agrees with SC${shellcheck} on every example`, () => {
      const sources = [...badSources, ...good];
      const found = shellCheckFinds(shellcheck, shell, sources);
      expect(sources.filter((_, index) => found[index])).toEqual(badSources);
    });
  }
});

test.skipIf(lacks('busybox')).each([
  ['sh-ampersand-redirect', 'echo no &>/dev/null; wait; echo yes'],
  ['sh-brace-expansion', 'echo {y,es} | tr -d " "'],
  ['sh-double-brackets', '[[ a ]] && echo yes'],
  ['sh-double-equals', '[ a == a ] && echo yes'],
  ['sh-here-string', 'cat <<<yes'],
  ['sh-process-substitution', 'cat <(echo yes)'],
  ['sh-source', 'source /dev/null && echo yes'],
])('%s is reported for BusyBox only if BusyBox lacks it', (name, source) => {
  const works = String(spawnSync('busybox', ['sh', '-c', source]).stdout) === 'yes\n';
  expect(lintFile(`#!/bin/ash\n${source}`, 'a.sh').map(({ rule }) => rule)).toEqual(works ? [] : [name]);
});
