import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from '../../../../test/support/programs.js';
import { lintInRepository } from '../../../../test/support/repository.js';
import { shellcheckCodesOf } from '../engine/rule.js';
import { fix, fixFile, lint, lintFile } from '../index.js';
import { RULES } from './index.js';

const NONE = Object.fromEntries(Object.keys(RULES).map((name) => [name, 'off']));
const noShellCheck = lacks('shellcheck');

/** For each source, the codes that ShellCheck reports in it. */
function shellCheckCodes(shell, sources) {
  return inScratchFolder((cwd) => {
    const names = sources.map((_, index) => `${index}.sh`);
    names.forEach((name, index) => writeFileSync(join(cwd, name), `${sources[index]}\n`));
    const { stdout } = spawnSync('shellcheck', ['--norc', `--shell=${shell}`, '--format=json1', ...names], { cwd });
    const { comments } = JSON.parse(stdout);
    return names.map((name) => comments.filter(({ file }) => file === name).map(({ code }) => code));
  });
}

describe.each(Object.entries(RULES))('%s', (name, rule) => {
  const { file, repository, bad, good } = rule.examples;
  const shell = !file && rule.runners?.[0] === 'sh' ? 'sh' : 'bash';
  const options = { rules: { ...NONE, 'syntax-error': 'error', [name]: 'error' }, unsafe: true };
  const findingsIn = (source) =>
    repository
      ? lintInRepository({ ...repository, [file]: source }, file, options)
      : file
        ? lintFile(source, file, options)
        : lint(source, { ...options, shell });
  const fixed = (source) => (file ? fixFile(source, file, options) : fix(source, { ...options, shell }));
  const rulesIn = (source) => findingsIn(source).map((finding) => finding.rule);
  const badSources = bad.map((example) => [example].flat()[0]);

  test.each(badSources)('finds %j', (source) => expect(new Set(rulesIn(source))).toEqual(new Set([name])));

  test.each(good)('accepts %j', (source) => expect(rulesIn(source)).toEqual([]));

  for (const [source, output] of bad.filter(Array.isArray)) {
    test(`fixes ${JSON.stringify(source)}`, () => expect(fixed(source)).toEqual({ output, diagnostics: [] }));
  }

  // ShellCheck also reports many of the good examples, on which these rules are quiet by design.
  if (shellcheckCodesOf(rule).length > 0) {
    test.skipIf(noShellCheck)('ShellCheck confirms the code of each finding', () => {
      const theirs = shellCheckCodes(shell, badSources);
      const unconfirmed = badSources.filter((source, index) =>
        findingsIn(source).some(({ shellcheck }) => shellcheck && !theirs[index].includes(shellcheck)),
      );
      expect(unconfirmed).toEqual([]);
    });
  }
});
