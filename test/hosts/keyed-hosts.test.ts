import { editFile, rewrite } from '@quahog/codemod';
import { hostOf } from '@quahog/hosts';
import { fixFile } from '@quahog/lint';
import { describe, expect, test } from 'vitest';
import { findings, reads, shellOf, snippetsOf } from './samples.js';

describe('a dev container', () => {
  reads('.devcontainer/devcontainer.json', [
    [
      `{
  // a
  "onCreateCommand": "b \${containerWorkspaceFolder} \${C} \${localEnv:D:e}",
  "postCreateCommand": ["f", "g h"],
  "postStartCommand": { "i": "j", "k": ["sh", "-c", "l"] },
  "name": "m",
}`,
      ...['sh: b ? ${C} ?', "split: f 'g h'", 'sh: j', 'split: sh -c l'],
    ],
  ]);

  test('has a shell that is a guess, and variables', () => {
    const text = '{ "remoteEnv": { "OUT": "a" }, "postCreateCommand": "source ./b; rm -r $OUT" }';
    expect(findings(text, '.devcontainer.json')).toEqual(['warning sh-source']);
  });
});

describe('pre-commit', () => {
  const config = (hook) => JSON.stringify({ repos: [{ repo: 'local', hooks: [hook] }] }, null, 1);
  reads('.pre-commit-config.yaml', [
    [config({ language: 'system', entry: 'a #b\n"\\$c" d\n' }), 'split: a \\#b "\\\\\\$c" d\n'],
    [config({ language: 'pygrep', entry: 'a(' })],
    [config({ entry: 'a(' })],
    [config({ language: 'system', entry: 'a', args: ['-c', 'b'] }), 'split: a'],
    [config({ language: 'system', entry: 'bash -c', args: ['a', '--'] }), 'split: bash -c', 'bash: a'],
  ]);
  reads('.pre-commit-hooks.yaml', [['- { id: a, language: node, entry: b c }\n', 'split: b c']]);

  test('has no shell, unless the entry starts one', () => {
    const rulesIn = (entry) => findings(config({ language: 'system', entry }), '.pre-commit-config.yaml');
    expect(rulesIn('a && b')).toEqual(['error operator-without-shell']);
    expect(rulesIn(`bash -c 'a "$HOME" && b'`)).toEqual([]);
  });
});

describe('Read the Docs', () => {
  const PATH = '.readthedocs.yaml';
  reads(PATH, [
    [
      'build:\n  commands: [a]\n  jobs: { post_install: [b, c], build: { html: [d] } }\n  os: e\n',
      'sh: a',
      'sh: b',
      'sh: c',
      'sh: d',
    ],
  ]);

  test('passes on no single quotes', () => {
    const { skipped } = editFile('build: { commands: [a] }', PATH, (source) => rewrite(source, 'a', "a 'b c'"));
    expect(skipped).toMatchObject([{ reason: expect.stringContaining('single quotes') }]);
  });
});

describe('Drone', () => {
  const step = (...commands) => JSON.stringify({ steps: [{ image: 'debian', commands }] });
  reads('.drone.yml', [
    [step('a ${B:0:8} $${C} $D'), 'sh: a ? ${C} $D'],
    ['platform: { os: windows }\nsteps: [{ commands: [a] }]\n---\npipeline: { b: { commands: [c] } }\n', 'sh: c'],
  ]);

  test('runs the items in one sh', () => {
    expect(findings(step('OUT=a', 'if b; then', 'rm -r $OUT', 'fi', 'source ./c'), '.drone.yml')).toEqual([
      'error sh-source',
    ]);
  });

  test('gets an escape for a new `${`', () => {
    expect(fixFile(step('rm -rf "$OUT/"*'), '.drone.yml', { unsafe: true }).output).toBe(step('rm -rf "$${OUT:?}/"*'));
  });
});

describe('Cirrus', () =>
  reads('.cirrus.yml', [
    [
      `base: &base { setup_script: a }
task: { <<: *base, script: [b, { ps: c }], deps_cache: { populate_script: d }, description: e }
task: { windows_container: { image: f }, script: g }
`,
      ...['bash: a', 'bash: b', 'bash: d', 'bash!: g'],
    ],
  ]));

describe('a Taskfile', () => {
  reads('Taskfile.yml', [
    [
      `vars: { A: { sh: b }, C: d }
tasks:
  e: f {{.G}} {{ printf "}}" }}
  h: [i, { task: j, vars: { cmd: k } }]
  l:
    desc: m
    cmds: [n, { cmd: o, if: p }, { defer: q }]
    status: [r]
    preconditions: [{ sh: s, msg: t }]
`,
      ...['b', 'f ? ?', 'i', 'n', 'o', 'p', 'q', 'r', 's'].map((source) => `bash: ${source}`),
    ],
    ['vars: { env: { sh: a } }\ntasks: { env: { cmds: [b] } }', 'bash: a', 'bash: b'],
    ['tasks: { a: { cmds: [{ for: { matrix: { cmd: [b, c] } }, cmd: d }] } }', 'bash: d'],
  ]);

  test.each([
    ["tasks: { a: 'if b; then {{.REST}}' }", []],
    ["tasks: { a: 'if b; then' }", ['error syntax-error']],
    ["shopt: [globstar]\ntasks: { a: 'ls b/**/*.c' }", []],
  ])('%j', (text, expected) => expect(findings(text, 'Taskfile.yml')).toEqual(expected));
});

describe('a Kubernetes manifest', () => {
  const pod = (container) => `apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ${container}\n`;
  reads('pod.yaml', [
    [pod('{ command: [sh, -c, a $(B) $$(C) $(d)] }'), "split: sh -c 'a ? $(C) $(d)'"],
    [pod('{ env: [{ name: b, value: c }], command: [sh, -c, a $(b) $(d)] }'), "split: sh -c 'a ? $(d)'"],
    [pod('{ command: [/bin/bash, -c], args: [a], readinessProbe: { exec: { command: [b] } } }'), 'bash: a'],
    [pod('{ args: [a], lifecycle: { preStop: { exec: { command: [sh, -c, b $$] } } } }'), "split: sh -c 'b $$'"],
  ]);

  test('takes its sh from the image', () => {
    const shellIn = (image) =>
      snippetsOf(pod(`{ image: ${image}, command: [sh, -c], args: [a] }`), 'a.yml').map(shellOf);
    expect(['busybox', 'debian', 'a/b'].flatMap(shellIn)).toEqual(['ash', 'sh', 'sh?']);
  });

  test.each([
    [pod('{ command: [sh, -c, a] }'), 'kubernetes'],
    [pod('{ command: [a] }'), undefined],
    [pod('image: {{ .Values.a }}\n      command: [sh, -c, b]'), undefined],
    [pod('{ command: [sh, -c, a'), undefined],
    ['services:\n  a:\n    image: b\nvolumes: {}\n', 'compose'],
    ['services:\n  a:\n    image: b\nsteps: []\n', undefined],
    ['services:\n  - name: a\n    image: b\n', undefined],
  ])('%j under any name', (text, kind) => expect(hostOf('a/b.yml', text)).toBe(kind));
});

describe('the inputs of actions', () => {
  const PATH = '.github/workflows/a.yml';
  const workflow = (uses, inputs, os = 'ubuntu-latest') =>
    JSON.stringify({ jobs: { a: { 'runs-on': os, steps: [{ uses: `${uses}@v1`, with: inputs }] } } }, null, 1);
  reads(PATH, [
    [workflow('nick-fields/retry', { command: 'a ${{ b }}', timeout_minutes: 'c' }), 'bash: a ?'],
    [workflow('nick-fields/retry', { command: 'a' }, 'windows-latest')],
    [workflow('nick-fields/retry', { command: 'a', shell: 'python' })],
    [workflow('vmactions/freebsd-vm', { prepare: 'a', run: 'b' }), 'sh: a', 'sh: b'],
    [workflow('ReactiveCircus/android-emulator-runner', { script: 'a\n# b\nc\n' }), 'sh: a', 'sh: c'],
    [workflow('changesets/action', { publish: 'a b', version: "c 'd'" }), 'split: a b'],
    [workflow('actions/github-script', { script: 'a' })],
  ]);

  test('are open to injection too', () => {
    const text = workflow('nick-fields/retry', { command: 'echo "${{ github.event.issue.title }}"' });
    expect(findings(text, PATH).join()).toMatch(/untrusted-expression/);
  });
});
