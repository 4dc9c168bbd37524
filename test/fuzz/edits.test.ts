// After any edit a file parses, its commands are the edited ones, and its other data is unchanged. Each host is a
// function from commands to a file, so the result must equal what that function makes of the edited commands.
import { commandsIn, editFile } from '@quahog/codemod';
import { split } from '@quahog/quote';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Document, parseDocument, Scalar, visit } from 'yaml';
import { commandLine, ordinaryEdit, wildEdit } from '../support/edits.js';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 40);

const yaml = {
  layouts: fc.record({
    type: fc.constantFrom(
      ...[Scalar.PLAIN, Scalar.QUOTE_SINGLE, Scalar.QUOTE_DOUBLE, Scalar.BLOCK_LITERAL, Scalar.BLOCK_FOLDED],
    ),
    lineWidth: fc.constantFrom(0, 24),
    collectionStyle: fc.constantFrom('any', 'any', 'flow'),
    indentSeq: fc.boolean(),
  }),
  write(data, { type, ...options }) {
    const document = new Document(data);
    visit(document, { Scalar: (key, node) => void (key !== 'key' && Object.assign(node, { type })) });
    return `# old\n${document.toString({ ...options, minContentWidth: 0 })}`;
  },
  read(text) {
    const document = parseDocument(text);
    return document.errors.length > 0 ? document.errors : document.toJS();
  },
};
const json = {
  layouts: fc.constantFrom(0, 2, '\t'),
  write: (data, indent) => JSON.stringify(data, undefined, indent),
  read: (text) => JSON.parse(text.replace('\ufeff', '')),
};
const lines = {
  layouts: fc.constant(undefined),
  write: (text) => text,
  read: (text) => text.replace('\ufeff', '').replaceAll('\r\n', '\n'),
};

const SCRIPT = { breaks: [' \\\n  ', '\nold ', '\n\n  old '] };
const NO_SHELL = { hasShell: false };
const filling = (hole) => (text) => text.replace(/\ue000./g, () => hole);
const forCompose = (text) => filling('${A:-b}')(text.replaceAll('$', () => '$$'));
const execForm = (items) => `[${items.map((item) => JSON.stringify(item)).join(', ')}]`;
const indented = (margin) => (text) => text.replaceAll('\n', `\n${margin}`);

/** `spell` writes a command as the host wants it, and `file` puts two of them into a file. */
const HOSTS = [
  { path: 'a.sh', format: lines, ...SCRIPT, count: 1, keepsLineEnds: true, file: (a) => a },
  { path: '.husky/pre-push', format: lines, ...SCRIPT, count: 1, keepsLineEnds: true, file: (a) => a },
  { path: 'Procfile', format: lines, file: (a, b) => `# old\nweb: ${a}\nold: ${b}\n` },
  { path: 'Dockerfile', format: lines, file: (a, b) => `FROM old\nRUN ${a}\nLABEL old=a\nHEALTHCHECK CMD ${b}\n` },
  {
    path: 'Dockerfile',
    format: lines,
    ...NO_SHELL,
    isList: true,
    file: (a, b) => `CMD ${execForm(a)}\nRUN ${execForm(b)}\n`,
  },
  { path: 'package.json', format: json, ...SCRIPT, file: (a, b) => ({ name: 'old', scripts: { a, b } }) },
  { path: 'package.json', format: json, ...NO_SHELL, file: (a, b) => ({ 'lint-staged': { '*': [a, b] }, old: 1 }) },
  { path: '.lintstagedrc.yml', format: yaml, ...NO_SHELL, file: (a, b) => ({ '*.a': a, '*.b': [b] }) },
  { path: '.simple-git-hooks.json', format: json, ...SCRIPT, file: (a, b) => ({ 'pre-commit': a, 'pre-push': b }) },
  {
    path: 'lefthook.yml',
    format: yaml,
    ...SCRIPT,
    spell: filling('{staged_files}'),
    hasHoles: true,
    file: (a, b) => ({ 'pre-commit': { commands: { old: { run: a } }, jobs: [{ run: b, glob: 'old' }] } }),
  },
  {
    path: '.github/workflows/a.yml',
    format: yaml,
    ...SCRIPT,
    spell: filling("${{ a == 'b' }}"),
    hasHoles: true,
    file: (a, b) => ({ jobs: { a: { steps: [{ run: a, name: 'old' }, { run: b }] } } }),
  },
  {
    path: '.gitlab-ci.yml',
    format: yaml,
    ...SCRIPT,
    spell: filling('$[[ inputs.a ]]'),
    hasHoles: true,
    file: (a, b) => ({ a: { before_script: a, script: [b], stage: 'old' } }),
  },
  {
    path: 'compose.yml',
    format: yaml,
    ...NO_SHELL,
    spell: forCompose,
    hasHoles: true,
    file: (a, b) => ({ services: { a: { command: a, image: 'old' }, b: { entrypoint: b } } }),
  },
  {
    path: 'compose.yml',
    format: yaml,
    ...NO_SHELL,
    isList: true,
    spell: forCompose,
    hasHoles: true,
    file: (a, b) => ({ services: { a: { command: a, image: 'old' }, b: { healthcheck: { test: ['CMD', ...b] } } } }),
  },
  {
    path: '.circleci/config.yml',
    format: yaml,
    ...SCRIPT,
    hasHoles: true,
    spell: (text) => filling('<< parameters.a >>')(text.replaceAll('<<', '\\<<')),
    file: (a, b) => ({ jobs: { a: { steps: ['old', { run: a }, { run: { command: b, name: 'old' } }] } } }),
  },
  {
    path: 'azure-pipelines.yml',
    format: yaml,
    ...SCRIPT,
    spell: filling('$(Build.Id)'),
    hasHoles: true,
    file: (a, b) => ({ pool: { vmImage: 'ubuntu-latest' }, steps: [{ script: a, displayName: 'old' }, { bash: b }] }),
  },
  { path: '.travis.yml', format: yaml, ...SCRIPT, file: (a, b) => ({ install: a, language: 'old', script: [b] }) },
  {
    path: 'bitbucket-pipelines.yml',
    format: yaml,
    ...SCRIPT,
    spell: filling('${{A}}'),
    hasHoles: true,
    file: (a, b) => ({ pipelines: { default: [{ step: { script: [a, { pipe: 'old' }, b] } }] } }),
  },
  {
    path: 'a.yml',
    format: yaml,
    ...SCRIPT,
    options: { keys: { '*.cmd': 'sh' } },
    file: (a, b) => [{ cmd: a }, { cmd: b, c: 'old' }],
  },
  {
    path: 'a.json',
    format: json,
    ...NO_SHELL,
    isList: true,
    options: { keys: { '*': 'split' } },
    file: (a, b) => ({ a, b }),
  },
  {
    path: 'a.md',
    format: lines,
    ...SCRIPT,
    options: { host: 'markdown' },
    spell: filling('<name>'),
    hasHoles: true,
    file: (a, b) => `old\n~~~sh\n${a}\n~~~\n> 1. old\n>    \`\`\`bash\n>    ${indented('>    ')(b)}\n>    \`\`\`\n`,
  },
  {
    path: 'a.md',
    format: lines,
    options: { host: 'markdown' },
    file: (a, b) => `~~~console\n$ ${a}\nold\n$ ${b}\n~~~\n`,
  },
];

describe.each(HOSTS)('$path (%#)', (host) => {
  const { path, format, options, isList, count = 2, spell = (text) => text } = host;
  const dataFor = (commands) => host.file(...commands.map((line) => (isList ? split(line).map(spell) : spell(line))));
  const commands = fc.array(commandLine(host), { minLength: count, maxLength: count });

  function check(edits, onSkipped) {
    const property = fc.property(
      commands,
      format.layouts,
      fc.boolean(),
      edits,
      (written, layout, isFromWindows, edit) => {
        const saved = format.write(dataFor(written), layout);
        const text = isFromWindows && !host.keepsLineEnds ? `\ufeff${saved.replaceAll('\n', '\r\n')}` : saved;
        // The library writes a few scalars that it cannot read.
        fc.pre(JSON.stringify(format.read(text)) === JSON.stringify(dataFor(written)));
        const found = commandsIn(text, path, options);
        expect(dataFor(found.map(({ source }) => source))).toEqual(dataFor(written));

        const { output, skipped } = editFile(text, path, edit, options);
        onSkipped(skipped);
        const isSkipped = ({ start, end }) => skipped.some((skip) => start <= skip.start && skip.start <= end);
        const expected = dataFor(found.map((command) => (isSkipped(command) ? command.source : edit(command.source))));
        expect(format.read(output)).toEqual(format === lines ? lines.read(expected) : expected);
        if (format === yaml) expect(output).toMatch(/^\ufeff?# old/);
      },
    );
    fc.assert(property, { numRuns });
  }

  test('ordinary edits are made', () => check(ordinaryEdit, (skipped) => expect(skipped).toEqual([])));

  test('any edit is made whole or not at all', () => check(wildEdit, () => undefined));
});

test('an ordinary edit to a RUN of several lines keeps its comments and the next instruction', () => {
  const line = commandLine({ breaks: [' \\\n  ', ' \\  \n\t', '\\\n ', ' \\\n# note\n\n    '] });
  // BuildKit drops comments and empty lines, and joins the rest.
  const joined = (text) => text.replace(/^(?:#.*)?\n/gm, '').replace(/\\ *\n/g, '');
  const property = fc.property(line, ordinaryEdit, (command, edit) => {
    const { output, skipped } = editFile(`RUN ${command}\nUSER old\n`, 'Dockerfile', edit);
    expect(skipped).toEqual([]);
    expect(joined(output)).toBe(`RUN ${edit(joined(command))}\nUSER old\n`);
    expect(output.match(/^# note$/gm)).toEqual(command.match(/^# note$/gm));
  });
  fc.assert(property, { numRuns: numRuns * 5 });
});
