import { parse } from '@quahog/ast';
import { print } from '@quahog/quote';
import { describe, expect, test } from 'vitest';
import { addArgument, removeArgument, renameCommand } from '../index.js';
import { commandsIn, editFile } from './index.js';

const toPnpm = (source) => renameCommand(source, 'npm', 'pnpm');
const replacing = (old, text) => (source) => source.replace(old, () => text);
const step = (run, runsOn = 'ubuntu-latest') =>
  `jobs:\n  a:\n    runs-on: ${runsOn}\n    steps:\n      - run: ${run}\n`;
const service = (command) => `services:\n  a:\n    command:${command}\n`;
const WORKFLOW = '.github/workflows/a.yml';

describe('commandsIn', () => {
  const sources = (text, path, options) =>
    commandsIn(text, path, options).map(({ source, shell }) => [source.replace(/\ue000./g, '?'), shell]);

  test.each([
    [
      'Dockerfile',
      'RUN a \\\n  b\nCMD ["sh", "-c", "it\'s", ""]\n',
      [
        ['a   b', 'sh'],
        ["sh -c 'it'\\''s' ''", 'split'],
      ],
    ],
    [
      'Dockerfile',
      'ENTRYPOINT ["sh", "-c"]\nCMD ["a | b"]\n',
      [
        ['sh -c', 'split'],
        ['a | b', 'sh'],
      ],
    ],
    ['Dockerfile', 'CMD ["A=1", "if"]\n', [["'A=1' if", 'split']]],
    ['compose.yml', service(' sh -c "a $$b ${C:-d}"'), [['sh -c "a $b ?"', 'split']]],
    [WORKFLOW, step('a ${{ b }}/c'), [['a ?/c', 'bash']]],
    [WORKFLOW, step('a\n        shell: python'), []],
    ['.gitlab-ci.yml', '.a: &a [b, c]\nd: { script: *a }\ne: { script: *a }\n', [['b\nc', 'bash']]],
    ['package.json', '{ "scripts": { "a": "", "b": "c" } }', [['c', 'sh']]],
  ])('%s: %j', (path, text, expected) => expect(sources(text, path)).toEqual(expected));

  test('locates a range through quotes, escapes and holes', () => {
    const text = '\ufeffservices:\n  a:\n    command: [b, "c \\u0064", $E]\n';
    const [{ source, locate, start, end, host }] = commandsIn(text, 'compose.yml');
    const written = (part) => {
      const place = locate({ start: source.indexOf(part), end: source.indexOf(part) + part.length });
      return text.slice(place.start, place.end);
    };
    expect([written("'c d'"), written(source.slice(-2)), text.slice(start, end), host]).toEqual([
      'c \\u0064',
      '$E',
      'b, "c \\u0064", $E',
      'compose',
    ]);
  });

  test('refuses bad arguments and broken files', () => {
    expect(() => commandsIn('', 'a.txt')).toThrow(expect.objectContaining({ code: 'unsupported' }));
    expect(() => commandsIn('{', 'package.json')).toThrow(expect.objectContaining({ code: 'bad-file', line: 1 }));
    expect(() => commandsIn('abc', 'a.sh', { maxLength: 2 })).toThrow(expect.objectContaining({ code: 'limit' }));
    expect(() => commandsIn('', 'a.yml', { keys: { a: 'zsh' } })).toThrow(TypeError);
    expect(() => editFile('a', 'a.sh', () => undefined)).toThrow(TypeError);
  });
});

describe('editFile writes only the differences', () => {
  const swap = (source) => source.replace(/(\ue000.)(.*)(\ue000.)/, '$3$2$1');

  test.each([
    ['package.json', '{"scripts":{"a":"npm \\u0061 && npm b"}}', toPnpm, '{"scripts":{"a":"pnpm \\u0061 && pnpm b"}}'],
    [
      'Dockerfile',
      'RUN npm a \\\n  # b\n  -x && npm c\n',
      (s) => removeArgument(toPnpm(s), 'pnpm', 'a'),
      'RUN pnpm \\\n  # b\n  -x && pnpm c\n',
    ],
    [WORKFLOW, step('npm a # npm'), (s) => addArgument(s, 'npm', 'b: c'), step("'npm a ''b: c''' # npm")],
    [
      WORKFLOW,
      step('>\n          npm a\n          -x\n          -y'),
      (s) => removeArgument(s, 'npm', '-x'),
      step('>\n          npm a\n          -y'),
    ],
    [
      WORKFLOW,
      step('|\n          a\n          b\n        name: c'),
      replacing('b\n', ''),
      step('|\n          a\n        name: c'),
    ],
    [WORKFLOW, step('npm a'), (s) => `corepack enable\n${s}`, step('|-\n          corepack enable\n          npm a')],
    [WORKFLOW, step("a ${{ b }} ${{ c == 'd' }}"), swap, step("a ${{ c == 'd' }} ${{ b }}")],
    ['compose.yml', service(' a ${B:-c} $$d $E'), swap, service(' a $E $$d ${B:-c}')],
    ['compose.yml', service(' sh -c "npm a $B"'), (s) => addArgument(s, 'npm', 'c'), service(' sh -c "npm a $B c"')],
    ['Makefile', 'a:\n\t@b $(C) $$d $(e f,g)\n', swap, 'a:\n\t@b $(e f,g) $$d $(C)\n'],
    ['Makefile', '.ONESHELL:\na:\n\tb\n\n\tb\n', (s) => addArgument(s, 'b', 'c'), '.ONESHELL:\na:\n\tb c\n\n\tb c\n'],
    ['Makefile', 'a:\n\t@b\n', (s) => `${s} \\\n  $c`, 'a:\n\t@b \\\n\t  $$c\n'],
    ['Makefile', '.ONESHELL:\na:\n\t@b\n# c\n\t-d\n', replacing('d', 'e\nd'), '.ONESHELL:\na:\n\t@b\n\te\n# c\n\t-d\n'],
    [
      '.gitlab-ci.yml',
      '.a: &a npm b\nc:\n  script: [*a, npm d, *a]\n',
      (s) => addArgument(s, 'npm', 'e'),
      '.a: &a npm b e\nc:\n  script: [*a, npm d e, *a]\n',
    ],
    [
      '.gitlab-ci.yml',
      'a:\n  script:\n    - b\n    - c # d\n    - e\n    - f\n',
      (s) => s.replace(/^[bc]\n|\nf/gm, ''),
      'a:\n  script:\n    # d\n    - e\n',
    ],
    ['.gitlab-ci.yml', 'a:\n  script: [b, c, d]\n', replacing('c\n', ''), 'a:\n  script: [b, d]\n'],
    ['Dockerfile', 'CMD ["npm","a"]\n', replacing('npm', 'sudo pnpm run'), 'CMD ["sudo","pnpm","run","a"]\n'],
    ['Dockerfile', 'CMD [ "a", \\\n  "b", "c" ]\n', replacing(' b c', ''), 'CMD [ "a"\\\n ]\n'],
    ['Dockerfile', 'RUN a \\\n  -b \\\n  -c\nRUN d', (s) => removeArgument(s, 'a', '-b'), 'RUN a \\\n  -c\nRUN d'],
    ['Dockerfile', 'RUN a \\\n  # b\n  -c\nRUN d', (s) => removeArgument(s, 'a', '-c'), 'RUN a\n  # b\nRUN d'],
    ['Dockerfile', 'RUN a \\\n  && b \\\n  && c', (s) => s.replace(/ +&&.*/, ''), 'RUN a'],
    ['Dockerfile', 'CMD ["sh", "-c", "npm a"]\n', toPnpm, 'CMD ["sh", "-c", "pnpm a"]\n'],
    ['compose.yml', service(" [a, 'b']"), (s) => `c ${s} 80 '$d'`, service(" [c, a, 'b', '80', '$$d']")],
    [
      'compose.yml',
      service(' [\n      a, # b\n      c,\n      d\n    ]'),
      replacing('c d', 'd e'),
      service(' [\n      a, # b\n      d,\n      e\n    ]'),
    ],
    [
      'compose.yml',
      service('\n      - a # b\n      - c\n      - $D'),
      replacing('a c', "e a 'f: g' true"),
      service("\n      - e\n      - a # b\n      - 'f: g'\n      - 'true'\n      - $D"),
    ],
    ['compose.yml', service('\n    - a\n    - b\n    - c'), () => 'b', service('\n    - b')],
  ])('%s: %j', (path, text, edit, output) => {
    expect(editFile(text, path, edit)).toEqual({ output, skipped: [] });
    const saved = (clean) => `\ufeff${clean.replaceAll('\n', '\r\n')}`;
    expect(editFile(saved(text), path, edit)).toEqual({ output: saved(output), skipped: [] });
  });

  test('in a long script in which every line changes', () => {
    const text = `RUN <<E\n${'npm a\n'.repeat(1200)}E\n`;
    expect(editFile(text, 'Dockerfile', toPnpm).output).toBe(text.replaceAll('npm', 'pnpm'));
  });
});

describe('editFile skips an edit', () => {
  const onAnySystem = (run) =>
    `${step(run, '${{ matrix.os }}')}    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }\n`;

  test.each([
    ['Dockerfile', 'RUN npm "a\n', toPnpm, /quote/],
    ['Dockerfile', 'RUN a\n', (s) => `${s}\nRUN b`, /new line/],
    ['Dockerfile', 'RUN a\n', () => '["b"]', /read differently/],
    ['Dockerfile', 'RUN a\n', () => '', /empty/],
    ['Dockerfile', 'RUN a\n', (s) => `${s} (`, /syntax error/],
    ['Dockerfile', 'CMD ["a"]\n', (s) => `${s} | b`, /no shell/],
    ['Dockerfile', 'CMD ["a"]\n', (s) => `B=c ${s}`, /no shell/],
    ['Dockerfile', 'RUN <<E\na\nE\n', (s) => `${s}E\nb\n`, /new line/],
    ['compose.yml', service(' a'), (s) => `${s} "$b"`, /no shell/],
    ['compose.yml', `x: &x b\n${service(' [a, *x, *x]')}`, (s) => s.slice(0, -3), /read differently/],
    ['Makefile', 'a:\n\tb\n', (s) => `cd c\n${s}`, /new line/],
    ['Makefile', 'a:\n\tb\n', (s) => `-${s}`, /read differently/],
    ['.lintstagedrc', '{ "*": "a" }', (s) => `${s} b\\ c`, /read differently/],
    [WORKFLOW, step('a "${{ b }}"'), (s) => s.replaceAll('"', ''), /lose its quotes/],
    [WORKFLOW, onAnySystem('a C:\\b'), (s) => print(parse(s)), /another shell/],
    [WORKFLOW, onAnySystem('a "b`nnpm c`n"'), replacing('nnpm', 'nyarn'), /another shell/],
    ['a.sh', '{% if a %}\nnpm {{ b }}\n{% endif %}\n', replacing('b }}', 'b -- }}'), /template/],
  ])('%s: %j', (path, text, edit, reason) => {
    expect(editFile(text, path, edit)).toEqual({
      output: text,
      skipped: [expect.objectContaining({ reason: expect.stringMatching(reason) })],
    });
  });

  test('but not one to plain words that PowerShell may get', () => {
    expect(editFile(onAnySystem('npm ci'), WORKFLOW, toPnpm).output).toBe(onAnySystem('pnpm ci'));
  });

  test('with its place, and makes the others', () => {
    const edit = (source) => (source === 'b' ? 'b\nRUN e' : source === 'c' ? 'c <<E' : `${source} x`);
    const { output, skipped } = editFile('RUN a\nRUN b\nRUN c\nRUN d\n', 'Dockerfile', edit);
    expect(output).toBe('RUN a x\nRUN b\nRUN c\nRUN d x\n');
    expect(skipped).toMatchObject([{ start: 11, line: 2, column: 6 }, { line: 3 }]);
  });

  test('and lets any other error through', () => {
    expect(() => editFile('a', 'a.sh', () => JSON.parse('{'))).toThrow(SyntaxError);
  });
});

test('a long RUN keeps its lines and comments when every command changes', () => {
  const dockerfile = (command) => `FROM a\nRUN ${`${command} && \\\n# why\n  `.repeat(600)}true\n`;
  const edit = (source) => source.replaceAll('npm ci', 'pnpm install --frozen-lockfile');
  expect(editFile(dockerfile('npm ci'), 'Dockerfile', edit).output).toBe(dockerfile('pnpm install --frozen-lockfile'));
});

test('text that looks like PowerShell and does not parse is no command', () => {
  expect(commandsIn('a:\n  script:\n    - if (Test-Path a) { npm ci }\n', '.gitlab-ci.yml')).toEqual([]);
});

test('a word that looks like cmd does not hold back the edits to a shell script', () => {
  const edit = replacing('echo', 'echo "$b" | tee');
  expect(editFile('case $a in\n%LIBS%) echo ;;\nesac\n', 'a.sh', edit).skipped).toEqual([]);
  expect(editFile('case $a in\n{{ libs }}) echo ;;\nesac\n', 'a.sh', edit).skipped).toHaveLength(1);
});

test('an edit sees no carriage returns, and each line keeps its end', () => {
  const edit = (source) => source.replace(/^make$/gm, 'make all\nls').replace('gone\n', '');
  expect(editFile('make\r\ngone\r\nmake\n', 'a.sh', edit).output).toBe('make all\r\nls\r\nmake all\nls\n');
});
