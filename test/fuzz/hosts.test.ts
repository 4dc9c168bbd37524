import { ShellError } from '@quahog/lexer';
import { fix, fixFile, lintFile, RULES } from '@quahog/lint';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Document, parseDocument, parse as parseYaml, Scalar } from 'yaml';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 300);
const rules = Object.fromEntries(Object.keys(RULES).map((name) => [name, 'error']));

const soup = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((list) => list.join(''));

const WORDS = [
  ...['a', '$b', '$b/c', '${d[@]}', '$*', '`e`', '`e \\`f\\``', '$(g $h)', '"i j"', "'k'", '"~/l"', 'é😀', '**/m'],
  ...['n>=1', '“o”', '\\:', '{p,q}', '&>r', '"#"', 'find -name *.t', '[ u == v ]', 'source ./w'],
];
const SEPARATORS = [' ', ' ', ' ', '  ', '\t', '; ', ' && ', ' | ', '\n', '\n\n', '\n  ', ' \\\n', ' # x\n'];
const command = fc
  .array(fc.tuple(fc.constantFrom(...SEPARATORS), fc.constantFrom(...WORDS)), { minLength: 1, maxLength: 7 })
  .map((pairs) => pairs.flat().slice(1).join(''));

const NOISE = [
  ...WORDS,
  ...SEPARATORS,
  ...'"\'`\\$#:,-[]{}()<>|&*!\r\0\ufeff\ud800\ue000',
  ...['\r\n', '$$', '${{', '}}', '$[[', '<<E', '\nE\n', '&x ', '*x', '<<: ', '!reference ', '|\n', '>-\n', '\\u00'],
  ...['---\n', 'sh -c ', '2>&1>s', '# quahog disable=all\n', '\nRUN ', '\nCMD ["', '"]'],
  ...['$(', '\n\t', '\nelse\n', '\nendef', '\nSHELL=', '\n$ ', '\n```', '<< parameters.a >>', '{files}'],
];

/** For each kind of file, the text before and after a command. */
const FRAMES = [
  ['package.json', '{"scripts":{"a":"', '"}}'],
  ['.github/workflows/a.yml', 'jobs:\n a:\n  steps:\n  - run: ', '\n'],
  ['action.yml', 'runs:\n steps:\n - run: "', '"\n'],
  ['.gitlab-ci.yml', 'a: &x\n script:\n - b\n - ', '\n'],
  ['compose.yml', 'services:\n a:\n  command: ', '\n'],
  ['compose.yml', 'services:\n a:\n  command: sh -c "', '"\n'],
  ['Dockerfile', 'FROM a\nRUN ', '\n'],
  ['Dockerfile', 'RUN <<E\n', '\nE\n'],
  ['Procfile', 'web: ', '\n'],
  ['a.sh', '', ''],
  ['Makefile', 'a:\n\t', '\n'],
  ['Makefile', '.ONESHELL:\na:\n\t$(b)\ndefine b\n', '\nendef\n'],
  ['.lintstagedrc', '"*": ', '\n'],
  ['lefthook.yml', 'a:\n jobs:\n - run: ', '\n'],
  ['.circleci/config.yml', 'jobs:\n a: &x\n  steps:\n  - run: ', '\n'],
  ['azure-pipelines.yml', 'steps: &x\n- bash: ', '\n'],
  ['.travis.yml', 'script: &x\n- ', '\n'],
  ['bitbucket-pipelines.yml', 'pipelines: &x\n step:\n  script:\n  - ', '\n'],
  ['Makefile.am', 'a := $(shell ', ')\n'],
  ['.pre-commit-hooks.yaml', '- language: system\n  entry: ', '\n'],
  ['.drone.yml', 'steps: &x\n- commands:\n  - ', '\n'],
  ['Taskfile.yml', 'tasks: &x\n a:\n  cmds:\n  - ', '\n'],
  ['a.yml', 'containers: &x\n- command:\n  - sh\n  - -c\n  - ', '\n', 'kubernetes'],
  ['a.md', '> ```sh\n> ', '\n> ```\n', 'markdown'],
];

test.each(FRAMES)(
  'any text in %s gives findings in range, or a ShellError (%#)',
  (path, before, after, host = undefined) => {
    const inside = fc.oneof(soup(NOISE, 10), command).map((noise) => before + noise + after);
    fc.assert(
      fc.property(fc.oneof(inside, inside, soup([...NOISE, before, after], 12)), (text) => {
        let findings;
        try {
          findings = lintFile(text, path, { rules, host });
        } catch (error) {
          expect(error).toBeInstanceOf(ShellError);
          return;
        }
        for (const { start, end } of findings) expect(0 <= start && start <= end && end <= text.length).toBe(true);
        const { output, diagnostics } = fixFile(text, path, { rules, host, unsafe: true });
        expect(lintFile(output, path, { rules, host })).toEqual(diagnostics);
        expect(fixFile(output, path, { rules, host, unsafe: true }).output).toBe(output);
      }),
      { numRuns },
    );
  },
);

// The host's own library writes the file and reads it back, so no code of ours vouches for the escapes.
describe('fixing a file is the same as fixing the command in it', () => {
  test('in JSON', () => {
    fc.assert(
      fc.property(command, (line) => {
        const { output } = fixFile(JSON.stringify({ scripts: { a: line } }), 'package.json', { unsafe: true });
        expect(JSON.parse(output)).toEqual({ scripts: { a: fix(line, { shell: 'sh', unsafe: true }).output } });
      }),
      { numRuns },
    );
  });

  test.each(['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'])(
    'in YAML of style %s',
    (type) => {
      const layout = fc.record({
        lineWidth: fc.constantFrom(0, 24),
        collectionStyle: fc.constantFrom('block', 'block', 'flow'),
      });
      fc.assert(
        fc.property(command, layout, fc.constantFrom('\n', '\r\n'), (line, options, lineEnd) => {
          const run = Object.assign(new Scalar(line), { type });
          const written = new Document({ runs: { steps: [{ run, name: 'a' }] } }).toString({
            ...options,
            minContentWidth: 0,
          });
          const text = written.replaceAll('\n', lineEnd);
          // The library writes a few plain scalars that it cannot read.
          fc.pre(parseDocument(text).errors.length === 0);
          const expected = fix(parseYaml(text).runs.steps[0].run, { unsafe: true }).output;
          const { output } = fixFile(text, 'action.yml', { unsafe: true });
          expect(parseYaml(output)).toEqual({ runs: { steps: [{ run: expected, name: 'a' }] } });
        }),
        { numRuns },
      );
    },
  );
});
