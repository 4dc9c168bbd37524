import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { assignments, formatCommand, join, push, quoteComment } from '@quahog/quote/quoting';
import { describe, expect, test } from 'vitest';
import { findProgram, inScratchFolder } from '../support/programs.js';
import { everyAsciiCharacter, everyByte, expansions, randomBytes, syntax, unicode } from './samples.js';
import { heldBy, inBatches, latin1, printedFields, SHELLS, spellings } from './shells.js';

const PRINT = [findProgram('printf'), '%s\\0'];
const TEXTS = ['', ...everyAsciiCharacter, ...expansions, ...syntax(1500), ...unicode(300)];

for (const entry of SHELLS) {
  const { command, shell, styles, absent } = entry;

  describe.skipIf(absent)(command, () => {
    test.for(styles)('text reaches a program unchanged in %s style', (style) => {
      const lines = inBatches(TEXTS, 200).map((batch) => latin1(join([...PRINT, ...batch], { shell, style })));
      expect(printedFields(command, lines)).toEqual(TEXTS.map(latin1));
    });

    test.for(['C', 'C.UTF-8'])('bytes reach a program unchanged in the %s locale', (locale) => {
      const pairs = spellings(
        heldBy(command, [...everyByte, randomBytes, randomBytes.filter((byte) => byte < 128)]),
        entry,
      );
      const lines = inBatches(pairs, 200).map((batch) =>
        [join(PRINT, { shell }), ...batch.map(([, word]) => word)].join(' '),
      );
      expect(printedFields(command, lines, { LC_ALL: locale })).toEqual(pairs.map(([value]) => value));
    });

    if (shell !== 'posix') return;
    const values = ['', ...expansions, ...syntax(200)];

    test.for([false, true])('assignments set the values, with export %s', (exported) => {
      const vars = Object.fromEntries(values.map((value, index) => [`V${index}`, value]));
      const reads = Object.keys(vars).map((name) => `"$${name}"`);
      const lines = [latin1(assignments(vars, { export: exported })), `${join(PRINT)} ${reads.join(' ')}`];
      expect(printedFields(command, lines)).toEqual(values.map(latin1));
    });

    test('a list made by push survives eval', () => {
      const list = values.reduce((line, value) => push(line, value), '');
      const lines = [latin1(formatCommand('eval set -- %s', list)), `${join(PRINT)} "$@"`];
      expect(printedFields(command, lines)).toEqual(values.map(latin1));
    });

    test('nothing escapes from a comment', () => {
      const lines = [...values, 'a\\'].map((value) => latin1(`# ${quoteComment(`${value}\nexit\n${value}`)}`));
      expect(printedFields(command, [...lines, join([...PRINT, 'reached'])])).toEqual(['reached']);
    });
  });
}

// At a prompt these shells also expand history. A terminal takes control characters for editing keys, so none is sent.
const PROMPTS = { bash: ['--norc', '--noediting', '-i'], 'zsh -f': ['-f', '-i'], 'tcsh -f': ['-f', '-i'] };

for (const { command, shell, styles, absent } of SHELLS.filter(({ command }) => command in PROMPTS)) {
  test.skipIf(absent).for(styles)(`${command} reads %s style unchanged at its prompt`, (style) => {
    const values = [...expansions, 'a\n^b^c', "'\n^b", "it's!x", ...syntax(300)].filter((text) => !/[\t\r]/.test(text));
    const lines = inBatches(values, 20).map((batch) => `${join([...PRINT, ...batch], { shell, style })} >> out\n`);
    const received = inScratchFolder((cwd) => {
      const env = { PATH: '/nonexistent', HOME: cwd, LC_ALL: 'C.UTF-8' };
      // A session of its own keeps the shell off the terminal that runs the tests.
      spawnSync(findProgram(command.split(' ')[0]), PROMPTS[command], {
        cwd,
        env,
        input: lines.join(''),
        detached: true,
        timeout: 60_000,
      });
      return readFileSync(`${cwd}/out`, 'utf8');
    });
    expect(received.split('\0').slice(0, -1)).toEqual(values);
  });
}
