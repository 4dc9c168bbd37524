// GNU make says what a generated Makefile would run. With -n it only prints that, and no line here has a `+`.
import { commandsIn, editFile } from '@quahog/codemod';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { commandLine, MARK, ordinaryEdit, wildEdit } from '../support/edits.js';
import { inScratchFolder, lacks } from '../support/programs.js';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 40);

/** Each of these gives `v w`. */
const REFERENCES = ['$(V)', '${V}', '$V', '$(subst x,v,x w)', '$(if $(V),$(V),(a))', '$(strip v \\\n w)'];

/** What may stand between the lines of a recipe. */
const FILLERS = ['', '', '\n', '# old; a: b\n', '# old \\\n\told\n', 'ifdef V\nendif\n'];

const makefile = fc
  .record({
    lines: fc.array(
      fc.record({
        // Inside `$$(…)`, make 4.3 turns a continuation into a blank, against its manual.
        command: commandLine({ hasHoles: true, breaks: [' \\\n', ' \\\n  '] }).filter((line) => !line.includes('$(')),
        flags: fc.constantFrom('', '', '@', '-@ ', '  ', '$(Q)'),
        filler: fc.constantFrom(...FILLERS),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    reference: fc.constantFrom(...REFERENCES),
    prefix: fc.constantFrom('\t', '\t', '>'),
    form: fc.constantFrom('plain', 'plain', 'inline', 'canned', 'one shell'),
    lineEnd: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ lines, reference, prefix, form, lineEnd }) => {
    const margin = form === 'canned' ? '\t' : prefix;
    const written = lines.map(({ command, flags }) => {
      const escaped = command.replaceAll('$', () => '$$').replaceAll('\n', `\n${margin}`);
      return flags + escaped.replaceAll(MARK, () => reference);
    });
    const recipe = written.map((line, index) => `${prefix}${line}\n${lines[index].filler}`).join('');
    const rule = {
      plain: `all: other\n${recipe}`,
      inline: `all: other ;${recipe.slice(1)}`,
      canned: `define run\n${written.join('\n')}\nendef\nall: other\n${prefix}$(run)\n`,
      'one shell': `.ONESHELL:\nall: other\n${recipe}`,
    }[form];
    const head = `V := v w\nQ = @\nT = old: a; b\nother: U = old; c\n${prefix === '>' ? '.RECIPEPREFIX = >\n' : ''}`;
    return `${head}${rule}other:\n$(info $(T))\n`.replaceAll('\n', lineEnd);
  });

function printedBy(text) {
  const { stdout, stderr } = inScratchFolder((cwd) =>
    spawnSync('make', ['-n', '-r', '-f', '-', 'all'], {
      cwd,
      input: text,
      encoding: 'utf8',
      env: { PATH: process.env.PATH },
    }),
  );
  return stdout + stderr;
}

/** The line that only calls a `define` is a hole, and make prints that variable's lines instead. */
const isCall = (source) => source === MARK;
const printOf = (sources) =>
  `old: a; b\n${sources.flatMap((source) => (isCall(source) ? [] : `${source.replaceAll(MARK, 'v w')}\n`)).join('')}`;

describe.skipIf(lacks('make'))('in a Makefile', () => {
  function check(edits, onSkipped) {
    const property = fc.property(makefile, edits, (text, edit) => {
      const found = commandsIn(text, 'Makefile');
      expect(printedBy(text)).toBe(printOf(found.map(({ source }) => source)));

      const edited = (source) => (isCall(source) ? source : edit(source));
      const { output, skipped } = editFile(text, 'Makefile', edited);
      onSkipped(skipped);
      const isSkipped = ({ start, end }) => skipped.some((skip) => start <= skip.start && skip.start <= end);
      expect(printedBy(output)).toBe(
        printOf(found.map((command) => (isSkipped(command) ? command.source : edited(command.source)))),
      );
    });
    fc.assert(property, { numRuns });
  }

  test('ordinary edits are made', () => check(ordinaryEdit, (skipped) => expect(skipped).toEqual([])));

  test('any edit is made whole or not at all', () => check(wildEdit, () => undefined));
});
