import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { Shescape as Original } from 'shescape';
import * as originalStateless from 'shescape/stateless';
import * as originalTesting from 'shescape/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as stateless from '../../packages/compat/src/shescape-stateless/index.js';
import * as testing from '../../packages/compat/src/shescape-testing/index.js';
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

test.skipIf(lacks('bsd-csh'))('bsd-csh reads characters that hold the byte 0xA0', () => {
  const values = ['a à', ...soup([..." '!#\\~=aà\u00a0†😠é"], 300)];
  const shescape = new Shescape({ shell: 'bsd-csh' });
  for (const words of [shescape.escapeAll(values), shescape.quoteAll(values)]) {
    const lines = words.map((word) => `${PRINTF} '%s\\0' ${word}\n`);
    const { stdout } = inScratchFolder((cwd) => {
      writeFileSync(`${cwd}/script`, lines.join(''));
      // Without the limit, a failure here would take all the memory there is.
      return spawnSync('sh', ['-c', 'ulimit -v 200000 && exec bsd-csh -f script'], { cwd, timeout: 60_000 });
    });
    expect(fields(stdout)).toEqual(values);
  }
});

/** What a call returns, or the kind of error that it throws. */
function outcome(call) {
  try {
    return call();
  } catch (error) {
    return { threw: error.constructor.name };
  }
}

const METHODS = ['escape', 'escapeAll', 'quote', 'quoteAll'];
const ODD_ARGUMENTS = [undefined, null, 7, '-a b', [], ['-a b', 7], [null], Object.create(null), { toString: () => 1 }];
const outcomesOf = (call) => METHODS.map((method) => ODD_ARGUMENTS.map((arg) => outcome(() => call(method, arg))));

describe('beside shescape 3', () => {
  const values = [
    '',
    ...VALUES,
    ...soup([...'--/\0\b\x1b\x9b\r\r\n q\\"\'’'], 1500),
    ...soup([...'  \x85\u00a0\\\\""!%^(>>*17#-:<@]`‘‛“„‟q'], 3000),
  ];
  afterEach(() => vi.unstubAllEnvs());

  /** Both libraries go by the name of the file, and never run it. */
  function expectSame(name, method) {
    // shescape takes this for a sign of Windows.
    vi.stubEnv('OSTYPE', name.endsWith('.exe') ? 'msys' : 'linux');
    inScratchFolder((folder) => {
      const shell = `${folder}/${name}`;
      writeFileSync(shell, '', { mode: 0o755 });
      for (const flagProtection of [true, false]) {
        const [ours, theirs] = [Shescape, Original].map((Class) =>
          new Class({ shell, flagProtection })[method](values),
        );
        expect(ours).toEqual(theirs);
      }
    });
  }

  test.for([true, false])('with no shell and flagProtection %s, a program gets the same', (flagProtection) => {
    const [ours, theirs] = [Shescape, Original].map((Class) =>
      new Class({ shell: false, flagProtection }).escapeAll(values),
    );
    expect(fields(execFileSync(PRINTF, ['%s\\0', ...ours]))).toEqual(theirs);
  });

  test.for(['bash', 'dash', 'zsh', 'busybox', 'csh', 'cmd.exe', 'powershell.exe'])(
    'quote writes the same for %s',
    (name) => expectSame(name, 'quoteAll'),
  );

  test.for(['cmd.exe', 'powershell.exe'])('escape writes the same for %s', (name) => expectSame(name, 'escapeAll'));

  test.skipIf(lacks('bash'))('escape gives bash the same', () => {
    const [ours, theirs] = [Shescape, Original].map((Class) => {
      const words = new Class({ shell: 'bash' }).escapeAll(values).map((word) => `_${word}`);
      return inScratchFolder((cwd) => fields(execSync(`printf '%s\\0' ${words.join(' ')}`, { shell: 'bash', cwd })));
    });
    expect(ours).toEqual(theirs);
  });

  test.for([
    undefined,
    { shell: false },
    { shell: true, flagProtection: false },
    { shell: 'no-such-shell' },
    { shell: process.execPath },
  ])('the stateless functions give the same results and errors with %j', (options) => {
    const [ours, theirs] = [stateless, originalStateless].map((library) =>
      outcomesOf((method, arg) => library[method](arg, options)),
    );
    expect(ours).toEqual(theirs);
  });

  test.for(['Stubscape', 'Failscape', 'Throwscape'])('%s behaves the same', (name) => {
    for (const options of [undefined, { shell: false }, { shell: 'no-such-shell' }]) {
      const [ours, theirs] = [testing, originalTesting].map((library) => [
        outcome(() => typeof new library[name](options)),
        outcomesOf((method, arg) => new library[name](options)[method](arg)),
      ]);
      expect(ours).toEqual(theirs);
    }
  });
});

test.skipIf(lacks('bash'))('the injection strings for Unix change a command unless they are quoted', () => {
  const values = testing.injectionStrings.filter((value) => !/^[%!]|\0/.test(value));
  const printed = (word) => String(spawnSync('bash', ['-c', `printf %s ${word}`], { input: '' }).stdout);
  expect(values.filter((value) => printed(value) === value)).toEqual([]);
  expect(stateless.quoteAll(values, { shell: 'bash' }).map(printed)).toEqual(values);
});
