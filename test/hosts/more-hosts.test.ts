import { hostOf, readerFor } from '@quahog/hosts';
import { fixFile, lintFile } from '@quahog/lint';
import { describe, expect, test } from 'vitest';
import { findings, reads } from './samples.js';

describe('Makefile', () => {
  reads('Makefile', [
    ['a: b\n\t@-c $$d $(E) ${F} $@ $(g (h), i)\n\n# j\n\t+ k\n', 'sh: c $d ? ? ? ?', 'sh: k'],
    ['a: ; b # c\nd: # e ; f\ng:: h; i\n', 'sh: b # c', 'sh: i'],
    ['a:\n\tb \\\n\t\tc \\\nd \\\\\n\te\n', 'sh: b \\\n\tc \\\nd \\\\', 'sh: e'],
    ['A = b: c\n\td\ne: F = g; h\n\ti\n$(J:k=l)\n\tm\n'],
    ['a:\n\tb\nC := d\nifdef E\n\tF = (\nendif\n', 'sh: b'],
    ['ifdef A\nb:\n\tc\nelse\n\tD = (\nendif\n', 'sh: c'],
    ['a:\nifeq ($(OS),Windows_NT)\n\tb\nelse\n\tc\nendif\n\td\n', 'sh!: b', 'sh: c', 'sh: d'],
    ['a:\nifneq (,$(filter Windows%,$(OS)))\n\tb\nelse\n\tc\nendif\n', 'sh!: b', 'sh: c'],
    ['a:\nifdef B\n\tb\nelse ifeq ($(OS),Windows_NT)\n\tc\nelse\n\td\nendif\n', 'sh: b', 'sh!: c', 'sh: d'],
    ['SHELL := $(shell which node)\na:\n\tb\n', 'bash!: which node', 'bash!: b'],
    ['.RECIPEPREFIX = >\na:\n> b \\\n> c\n.RECIPEPREFIX =\nd:\n\te\n', 'sh: b \\\n c', 'sh: e'],
    ['a:\n\t@if b; then\n\t  -c\n\n\tfi\n.ONESHELL:\n', 'sh: if b; then\nc\nfi'],
    ['define a\nb:\n\tc\ndefine d\nendef\ne:\n\tf\nendef\n$(eval $(a))\n'],
    ['define a =\n@b \\\n  $(1)\n$(if c,\nd)\nendef\ne:\n\t$(call a,f)\n', 'sh: b ?', 'sh: ?', 'sh: ?'],
    ['HUSH = $(if $(V),,@)\na:\n\t$(Q)b\n\t$(HUSH)c\n\t$(BIN)/d\n', 'sh: b', 'sh: c', 'sh: ?/d'],
    ['SHELL := /usr/bin/env bash\na:\n\tb\n', 'bash: b'],
    ['SHELL = $(shell which bash)\na:\n\tb\n', 'bash: which bash', 'bash: b'],
    ['A := $(if $(B),$(shell c $$d, $(E) \\\n  f),${shell g}) # $(shell h)\n', 'sh: c $d, ? f', 'sh: g'],
    ['A != b \\#c $(shell d) # e\nifeq ($(shell f),)\nendif\n', 'sh: b #c ?', 'sh: d', 'sh: f'],
    ['a: $(shell b) ; c $(shell d)\n\te $$(shell f)\n', 'sh: b', 'sh: c ?', 'sh: d', 'sh: e $(shell f)'],
    ['define a\n$(shell b) $$(shell c)\nendef\nd: E = f; $(shell g)\n$(shellx h) $(shell i', 'sh: b', 'sh: g'],
    ['SHELL ?= bash\na:\n\tb\n', 'sh: b'],
    ['SHELL = pwsh\na:\n\tb\n'],
    ['ifdef A\nSHELL = cmd.exe\nendif\na:\n\tb\n', 'sh!: b'],
    ['a: SHELL := python3\na:\n\tprint(1)\nb:\n\tc\n', 'sh: c'],
    ['!IF "$(A)" == "b"\nc:\n\tif exist d (e)\n!ENDIF\n'],
  ]);

  reads('Makefile.am', [['if A\nb:\n\t@@C@ $@ \\\n## d\n\t@e@/f\nendif\n', 'sh: ? ? \\\n?/f']]);

  test.each([
    'a:\n\tfor b in c; do $(COMMANDS) done\n',
    'a:\n\t$(foreach b,$(C),d $b &&) true; $(ENV) (e) $(REDIRECT)\n',
    'OPEN = if a; then\nb:\n\t$(OPEN) c; fi\n',
    'include settings.mk\na:\n\tif b; then\n\tc\n\tfi\n',
    '.ONESHELL:\na:\nifdef B\n\tif c; then\nelse\n\tif d; then\nendif\n\te; fi\n',
    'a:\n\t$$$(B) $${$(C)} $$(($(D) + 1))\n',
  ])('%j has no syntax error', (text) => expect(findings(text, 'Makefile').join()).not.toMatch(/syntax/));

  test.each([
    ['F = a\nb:\n\tif [ -f $(F) -o -f $@ ]; then\n', 'Makefile', ['error syntax-error']],
    ['a:\n\t[[ -f b ]]\n', 'Makefile', ['error sh-double-brackets']],
    ['export dir = b\nc:\n\trm -r $$dir\n', 'Makefile', []],
    ['a:\n\t# quahog disable=all\n\t[[ -f b ]]\n# quahog disable=all\nc: ; [[ -f d ]]\n', 'Makefile', []],
  ])('findings in %j as %s', (text, path, expected) => expect(findings(text, path)).toEqual(expected));

  test.each([
    ['', 'Makefile', { shell: { isGuessed: false }, start: { options: [] } }],
    ['', 'a.mk', { shell: { isGuessed: true } }],
    ['-include a.mk', 'Makefile', { shell: { isGuessed: true } }],
    ['SHELL = $(A)', 'Makefile', { shell: { runner: 'bash', isGuessed: true } }],
    ['MAKEFLAGS += SHELL=bash', 'Makefile', { shell: { isGuessed: true } }],
    ['SHELL = @SHELL@', 'Makefile.in', { shell: { isGuessed: true, mayBeForeign: false } }],
    ['.POSIX:', 'Makefile', { start: { options: ['errexit'] } }],
    [
      'SHELL = bash\n.SHELLFLAGS = -eo pipefail -c',
      'a.mk',
      { shell: { isGuessed: false }, start: { options: ['errexit', 'pipefail'] } },
    ],
  ])('the shell after %j in %s', (head, path, facts) => {
    const text = `${head}\na:\n\tb\n`;
    expect(readerFor(text, path)(text)).toMatchObject([facts]);
  });

  test('a fix doubles its dollar signs', () => {
    expect(fixFile('A := $(shell b=`c`)\n', 'Makefile').output).toBe('A := $(shell b=$$(c))\n');
    expect(fixFile('a:\n\t@b=`c \\\n\t  d`\n', 'Makefile').output).toBe('a:\n\t@b=$$(c \\\n\t  d)\n');
  });
});

describe('Git hooks', () => {
  reads('.husky/pre-commit', [['a', 'sh: a'], ['#!/usr/bin/env node\na(1)']]);
  reads('.huskyrc', [['{ "hooks": { "pre-push": "a" }, "skipCI": false }', 'sh: a']]);
  reads('.lintstagedrc', [
    ['{ "$schema": "a", "*.b": "c", "*.d": ["e", ["f"]] }', 'split: c', 'split: e', 'split: f'],
    ['"*": a b\\c \'d\\e\' #f\n', "split: a b\\\\c 'd\\e'"],
    ['{ "*": "a #b \'#c\'" }', "split: a \\#b '#c'"],
    ['linters: { "*": a }\nignore: [b]\n', 'split: a'],
  ]);
  reads('package.json', [
    [
      '{ "simple-git-hooks": { "pre-push": "a", "preserveUnused": ["b"] }, "lint-staged": { "*": "c" } }',
      'sh: a',
      'split: c',
    ],
    ['{ "scripts": { "a": "lint-staged --shell" }, "lint-staged": { "*": "b" } }', 'sh: lint-staged --shell', 'sh: b'],
    ['{ "husky": { "hooks": { "commit-msg": "a" } } }', 'sh: a'],
  ]);
  reads('lefthook.yml', [
    [
      `templates: { run: a }
pre-commit:
  files: b
  skip: [merge, { run: c }]
  commands:
    d: { run: '{run} {staged_files} {1} {e}', glob: f }
  jobs:
    - group: { jobs: [{ run: g }] }
    - script: h
`,
      ...['sh: b', 'sh: c', 'sh: ? ? ? {e}', 'sh: g'],
    ],
  ]);

  test('the script of an `sh -c` in a task has a shell, which may be Bash', () => {
    const task = `sh -c 'source ./a && cd "$HOME"'`;
    expect(findings(JSON.stringify({ '*': task }), '.lintstagedrc')).toEqual(['warning sh-source']);
  });

  test('Husky stops at an error, and lint-staged has no shell', () => {
    expect(findings('cd a\nrm -r b\n', '.husky/pre-push')).toEqual([]);
    expect(findings('{ "*": "a && b" }', '.lintstagedrc.json').join()).toMatch(/operator-without-shell/);
  });
});

describe('CircleCI', () => {
  reads('.circleci/config.yml', [
    [
      `version: 2.1
commands:
  a: { steps: [{ when: { condition: b, steps: [{ run: c }] } }] }
executors:
  d: { shell: /bin/sh -e }
jobs:
  e:
    steps:
      - checkout
      - run: f << parameters.g >> <<# pipeline.h >>i<</ pipeline.h >> \\<<< j
      - run: { command: k, shell: python3 }
  l: { executor: d, steps: [{ run: { command: m } }] }
workflows:
  n: { jobs: [{ e: { pre-steps: [{ run: o }], requires: [l] } }] }
`,
      ...['bash: c', 'bash: f ? ?i? <<< j', 'sh: m', 'bash: o'],
    ],
    [
      `commands:
  a:
    parameters: { b: { type: steps, default: [{ run: c }] }, d: { type: enum, default: [{ run: e }] } }
    steps:
      - run: f << pipeline.g > 1 or "h" >> i
      - run: cat <<END >>j
`,
      ...['bash: c', 'bash: f ? i', 'bash: cat <<END >>j'],
    ],
    ['version: 2\njobs:\n  a: { steps: [{ run: b << parameters.c >> d }] }\n', 'bash: b << parameters.c >> d'],
    [
      'commands:\n  a: { steps: [{ run: b }] }\njobs:\n  c:\n    executor: win/default\n    steps: [{ run: d }, { run: { command: e, shell: bash.exe } }]\n',
      ...['bash!: b', 'bash: e'],
    ],
  ]);
});

describe('Azure Pipelines', () => {
  reads('azure-pipelines.yml', [
    [
      `trigger: [main]
stages:
  - jobs:
      - job: a
        steps:
          - script: b $(Build.BuildId) $(c) $(pwd) $(d e) \${{ f }}
          - pwsh: g
          - \${{ if h }}:
              - bash: i
          - { task: Bash@3, inputs: { script: j } }
          - { task: PythonScript@0, inputs: { script: k } }
      - job: l
        pool: { vmImage: windows-latest }
        steps: [{ script: m }, { bash: n }]
      - job: o
        strategy: { matrix: { p: { image: ubuntu-latest }, q: { image: windows-2022 } } }
        pool: { vmImage: $(image) }
        steps:
          - script: r
          - script: s
            condition: eq(variables['Agent.OS'], 'Linux')
`,
      ...['bash: b ? ? $(pwd) $(d e) ?', 'bash: i', 'bash: j', 'bash: n', 'bash!: r', 'bash: s'],
    ],
    ['parameters: { script: a }\nsteps: [{ script: b }]\n', 'bash!: b'],
    ['variables: { Env: a }\nsteps:\n- bash: b $(env) $(id) $(${{ c }}_d)\n', 'bash: b ? $(id) ?'],
    ['trigger: [a]\njobs: [{ template: b, parameters: { steps: [{ script: c }] } }]\n', 'bash!: c'],
    ['trigger: [a]\n${{ if b }}:\n  pool: { vmImage: windows-2022 }\nsteps: [{ script: c }]\n'],
    ['steps: [{ task: azureCLI@2, inputs: { ScriptType: Bash, InlineScript: a } }]\n', 'bash: a'],
  ]);

  test.each(['\n  ${{ if a }}: { OUT: b }', '\n- ${{ if a }}: [{ name: OUT, value: b }]'])('variables:%j', (list) => {
    expect(findings(`variables:${list}\nsteps:\n- bash: rm -r $OUT\n`, 'azure-pipelines.yml')).toEqual([]);
  });

  test('a variable reaches the shell in capitals', () => {
    const pipeline = (name) => `variables: { ${name}: a }\nsteps:\n  - bash: rm -r $OUT_DIR\n`;
    expect(findings(pipeline('out.dir'), 'azure-pipelines.yml')).toEqual([]);
    expect(findings(pipeline('other'), 'azure-pipelines.yml')).toEqual(['warning unquoted-variable']);
  });
});

describe('Travis CI', () => {
  reads('.travis.yml', [
    [
      'install: skip\nbefore_script: true\nscript: &a [b, c]\njobs:\n  include:\n    - script: [*a, d]\n      deploy: { provider: script, script: e }\n',
      ...['bash: b', 'bash: c', 'bash: d', 'bash: e'],
    ],
  ]);

  reads('.travis.yml', [['jobs:\n  - script: a\n', 'bash: a']]);

  test.each([
    ['install: ["cd $1; rm -r *"]', true],
    ['install: [cd $1, rm -r *]', false],
    ['script: [cd $1, rm -r *]', true],
    ['script: [set -e, cd $1, rm -r *]', false],
    ['install: set -e\njobs: { include: [{ script: [cd $1, rm -r *] }] }', false],
  ])('whether %j goes on after a failed cd', (text, goesOn) => {
    expect(findings(text, '.travis.yml').includes('warning unchecked-cd')).toBe(goesOn);
  });

  test('an item that YAML takes for a map is no command', () => {
    expect(findings('script:\n  - echo "a: b"\n  - secure: c\n', '.travis.yml')).toEqual(['error syntax-error']);
  });

  test('variables last from item to item', () => {
    const text = 'env: { global: [A_DIR=a] }\ninstall: export B_DIR=b\nscript: rm -r $A_DIR $B_DIR $C_DIR\n';
    expect(lintFile(text, '.travis.yml').map(({ start, end }) => text.slice(start, end))).toEqual(['$C_DIR']);
  });
});

describe('Bitbucket Pipelines', () => {
  const PATH = 'bitbucket-pipelines.yml';
  reads(PATH, [
    [
      `definitions:
  steps:
    - step: &a { script: [b, { pipe: c }], after-script: [d] }
pipelines:
  default: [{ step: *a }, { step: { <<: *a, name: e } }]
  branches:
    step:
      - parallel: { steps: [{ step: { image: 'node:alpine', script: ['f \${{G}}'] } }] }
      - step: { runs-on: [self.hosted, windows], script: [h] }
`,
      ...['bash: b', 'bash: d', 'sh: f ?'],
    ],
  ]);

  test('an `if` may span items', () => {
    const pipeline = (items) => `pipelines:\n  default:\n    - step: { script: [${items}] }\n`;
    expect(findings(pipeline('if a; then, b, fi'), PATH)).toEqual([]);
    expect(findings(pipeline('if a; then, b'), PATH)).toEqual(['error syntax-error']);
  });
});

describe('keys', () => {
  const keys = { 'tasks.*.cmd': 'bash', 'a\\.b.1': 'sh', run: 'split' };
  reads(
    'tool.yml',
    [
      [
        'x: &x { a: { cmd: b } }\ntasks: { <<: *x, c: { cmd: [d, e] }, f: { g: h } }\n',
        'bash: b',
        'bash: d',
        'bash: e',
      ],
      ['a.b: [c, d]\nrun: [e, f g]\n', 'sh: d', "split: e 'f g'"],
    ],
    { keys },
  );
  reads('.toolrc', [['{ // a\n  "run": "b c", }', 'split: b c']], { keys });
  reads('package.json', [['{ "scripts": { "a": "b" }, "c": { "d": "e" } }', 'sh: b', 'bash: e']], {
    keys: { '*.*': 'bash' },
  });
});

describe('Markdown', () => {
  reads(
    'README.md',
    [
      ['a\n```sh\nb\n\nc <your name>\n```\n```js\nd\n```\n```\ne\n```\n', 'bash: b\n\nc ?'],
      ['````md\n```sh\na\n```\n````\n``` sh `b`\nc\n'],
      ['- a\n\n  ~~~ Bash title="b"\n  c\n    d\n  ~~~\n1. ```sh\n   e\n   ```\n', 'bash: c\n  d', 'bash: e'],
      ['> ```sh\n> a\n>\n> b\nc\n```sh\nd', 'bash: a\n\nb', 'bash: d'],
      ['1. a\n   ```sh\n   b\n2. Run `c`\n', 'bash: b'],
      ['```sh\na\n\nRun `b`\n', 'bash: a'],
      ['Write:\n\n    ```sh\n\nand `a`\n<!--\n```sh\nb\n```\n-->\n'],
      ['!!! note\n\n    ```sh\n    a\n      b\n    ```\n', 'bash: a\n  b'],
      ['  ```sh\n  a\n   b\nc\n  ```\n', 'bash: a\n b\nc'],
      ['```console\n$ a \\\n> b\nc\n(env) me@host:~$ d <<E\ne\nE\nf\n```\n', 'bash: a \\\nb', 'bash: d <<E\ne\nE'],
      ['```bash\n# a\n$ b\nc\n```\n```\n$ d\n```\n```sh\n#!/usr/bin/python3\ne\n```\n', 'bash: b', 'bash: d'],
    ],
    { host: 'markdown' },
  );
});

test.each([
  ...[
    'Makefile',
    'a/GNUmakefile',
    'makefile',
    'a.mk',
    'Makefile.common',
    'Makefile.am',
    'Makefile.a.in',
    'debian/rules',
  ].map((path) => [path, 'makefile']),
  ...[
    'Makefile.in.in',
    'Makefile.msvc.in',
    'Makefile.PL',
    'Makefile.js',
    'Makefile.msvc',
    'README.md',
    '.husky/_/h',
  ].map((path) => [path]),
  ['a\\.husky\\commit-msg', 'husky'],
  ['.config/lefthook-local.yaml', 'lefthook'],
  ['.circleci/continue.yml', 'circleci'],
  ['.azure-pipelines/a/b.yml', 'azure-pipelines'],
  ['azure-pipelines.release.yaml', 'azure-pipelines'],
])('the kind of %s', (path, kind) => expect(hostOf(path)).toBe(kind));

test("a shell's shebang makes a script of a file with any name", () => {
  expect(hostOf('postinst.deb', '#!/bin/sh\n')).toBe('shell-script');
});
