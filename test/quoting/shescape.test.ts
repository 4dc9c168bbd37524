import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { Shescape as Original } from 'shescape';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { escape, escapeAll, quote, quoteAll, Shescape } from '../../packages/compat/src/shescape/index.js';
import { findProgram, inScratchFolder, lacks } from '../support/programs.js';
import { everyAsciiCharacter, expansions, soup, syntax } from './samples.js';
import { inBatches } from './shells.js';

const PRINTF = findProgram('printf');
const VALUES = [...everyAsciiCharacter, ...expansions, ...syntax(400)];
const fields = (output) => String(output).split('\0').slice(0, -1);

describe.for(['sh', 'bash', 'dash', 'zsh', 'ksh', 'mksh', 'fish', 'tcsh'].filter((name) => !lacks(name)))(
  'child_process with %s',
  (shell) => {
    const values = VALUES.filter((value) => !/[\b\n\r\x1b]/.test(value));
    const shescape = new Shescape({ shell, flagProtection: false });
    const printed = (run) =>
      inScratchFolder((cwd) =>
        inBatches(values, 500).flatMap((batch) =>
          fields(run(batch, { shell, cwd, env: { PATH: process.env.PATH, HOME: cwd, LC_ALL: 'C.UTF-8' } })),
        ),
      );
    const exec = (words) =>
      printed((batch, options) => execSync(`${PRINTF} '%s\\0' ${words(batch).join(' ')}`, options));
    const spawn = (words) => printed((batch, options) => spawnSync(PRINTF, words(['%s\\0', ...batch]), options).stdout);

    test('exec', () => {
      expect(exec((batch) => batch.map((value) => quote(value, { shell })))).toEqual(values);
      expect(exec((batch) => escapeAll(batch, { shell }).map((text) => `'${text}'`))).toEqual(values);
      expect(exec((batch) => batch.map((value) => escape(value, { shell, interpolation: true })))).toEqual(values);
    });

    test('spawn', () => {
      expect(spawn((args) => quoteAll(args, { shell }))).toEqual(values);
      expect(spawn((args) => shescape.quoteAll(args))).toEqual(values);
      expect(spawn((args) => shescape.escapeAll(args))).toEqual(values);
    });
  },
);

describe('beside shescape 2', () => {
  const values = ['', ...VALUES, ...soup([...'--/\0\b\x1b\x9b\r\r\n q\\"\'’'], 1500)];
  afterEach(() => vi.unstubAllEnvs());

  test.for([true, false])('with no shell and flagProtection %s, a program gets the same', (flagProtection) => {
    const [ours, theirs] = [Shescape, Original].map((Class) =>
      new Class({ shell: false, flagProtection }).escapeAll(values),
    );
    expect(fields(execFileSync(PRINTF, ['%s\\0', ...ours]))).toEqual(theirs);
  });

  test.for(['bash', 'dash', 'zsh', 'busybox', 'csh', 'cmd.exe', 'powershell.exe'])(
    'quote writes the same for %s',
    (name) => {
      // shescape takes this for a sign of Windows. Both libraries go by the name of the file, and never run it.
      vi.stubEnv('OSTYPE', name.endsWith('.exe') ? 'msys' : 'linux');
      inScratchFolder((folder) => {
        const shell = `${folder}/${name}`;
        writeFileSync(shell, '', { mode: 0o755 });
        const [ours, theirs] = [Shescape, Original].map((Class) => new Class({ shell }).quoteAll(values));
        expect(ours).toEqual(theirs);
      });
    },
  );

  test.skipIf(lacks('bash'))('escape gives bash the same', () => {
    const [ours, theirs] = [Shescape, Original].map((Class) => {
      const words = new Class({ shell: 'bash' }).escapeAll(values).map((word) => `_${word}`);
      return inScratchFolder((cwd) => fields(execSync(`printf '%s\\0' ${words.join(' ')}`, { shell: 'bash', cwd })));
    });
    expect(ours).toEqual(theirs);
  });
});
