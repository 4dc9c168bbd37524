import { HOLE, PLAIN_WORD } from '@quahog/semantic';
import { expect, test } from 'vitest';
import { shellOf, snippetsOf, testSamples } from './samples.js';

const PATH = '.github/workflows/ci.yml';

testSamples(PATH, [
  `jobs:
  linux:
    runs-on: ubuntu-latest
    env: { TAG: v1, NAME: a b, FROM: '\${{ inputs.a }}' }
    steps:
      - run: echo $TAG «$NAME» «$FROM» >> $GITHUB_OUTPUT
      - run: |
          if [[ \${{ a == '}}' && "(" }} ]]; then
            cat \${{ a }} > \${{ b }}; echo "\${\${{ c }}}" «$d»
          fi
      - { shell: sh, run: '«[[ a ]]»' }
      - { shell: 'bash -el {0}', run: 'echo «$a»' }
      - { shell: python, run: 'print($a' }
      - { shell: '\${{ matrix.shell }}', run: 'a $b' }
      - uses: a/b@v1
        with: { run: echo $a }
`,
  `jobs:
  windows:
    runs-on: [self-hosted, Windows]
    steps:
      - run: if ($a) { b }
      - { shell: bash, run: echo «$a» }
  both:
    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }
    runs-on: \${{ matrix.os }}
    steps:
      - run: echo $a
      - { if: runner.os != 'Windows', run: echo «$a» }
  container:
    runs-on: ubuntu-latest
    container: debian
    steps: [{ run: «source» ./a }]
`,
  `jobs:
  unlisted:
    runs-on: \${{ inputs.os }}
    steps:
      - { if: "inputs.os == 'windows-latest'", run: 'if ($a) { b }' }
      - { if: "startsWith(inputs.os, 'windows')", run: 'if ($a) { b }' }
  both:
    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }
    runs-on: \${{ matrix.os }}
    steps:
      - run: echo $a "«\${{ github.head_ref }}»"
      - { if: "startsWith(matrix.os, 'ubuntu')", run: echo «$a» }
      - { if: "!startsWith(matrix.os, 'ubuntu')", run: echo $a }
  alpine:
    container: { image: 'node:20-alpine' }
    steps: [{ run: source ./a «<<<b» }, { shell: sh, run: source ./a }]
`,
  `defaults: { run: { shell: pwsh } }
jobs:
  a: { steps: [{ run: echo $a }] }
  b:
    runs-on: windows-latest
    defaults: { run: { shell: bash } }
    steps: &steps [{ run: echo «$a» }]
  c: { defaults: { run: { shell: bash } }, steps: *steps }
`,
  `jobs:
  a:
    steps:
      # quahog disable=unquoted-variable
      - name: a
        run: echo $a
      - run: echo «$b»
      - run: | # shellcheck disable=SC2086
          echo $c
      - run: |
          echo «$d»
          # quahog disable=all
          echo $e
          # quahog disable=all
      - run: echo «$f»
`,
  `jobs:
  a:
    container: { image: debian, env: { OUT: dist } }
    steps:
      - parallel: [{ run: rm $OUT «$a» }]
      - { shell: python, run: 'print("«\${{ github.head_ref }}»")' }
      - shell: bash
        run: \${{ matrix.name }}=(a b); echo «$a»
`,
]);

testSamples('action.yaml', [
  'runs:\n  using: composite\n  steps:\n    - shell: bash\n      run: echo "«${{ github.head_ref }}»"\n',
]);

/** JSON is YAML. */
function stepOf(job, step = {}, workflow = {}) {
  const text = JSON.stringify({ ...workflow, jobs: { a: { steps: [{ run: 'a', ...step }], ...job } } });
  return snippetsOf(text, PATH).at(-1);
}

const linux = { 'runs-on': 'ubuntu-latest' };
const matrix = { 'runs-on': '${{ matrix.os }}', strategy: { matrix: { os: ['ubuntu-latest', 'windows-latest'] } } };
const chosen = { 'runs-on': '${{ inputs.os }}' };

test.each([
  [linux, {}, 'bash'],
  [linux, { if: "matrix.goos == 'windows'" }, 'bash'],
  [linux, { if: 'false' }, 'bash'],
  [linux, { shell: 'sh' }, 'sh'],
  [linux, { shell: 'nix develop -c bash {0}' }, 'bash'],
  [linux, { shell: 'zsh {0}' }, 'unknown'],
  [{ 'runs-on': 'macos-14' }, { shell: 'sh' }, 'bash'],
  [{ 'runs-on': ['self-hosted', 'gpu'] }, {}, 'bash?'],
  [{ 'runs-on': { group: 'a', labels: ['Windows'] } }, {}, 'unknown'],
  [{ 'runs-on': 'windows-latest' }, { shell: 'msys2 {0}' }, 'bash'],
  [{ ...linux, container: 'debian:12' }, {}, 'sh'],
  [{ ...linux, container: 'example.test/tools' }, {}, 'sh?'],
  [{ ...linux, container: '${{ inputs.image }}' }, {}, 'bash?'],
  [{ ...linux, container: '${{ matrix.image }}', strategy: { matrix: { image: ['alpine', 'debian'] } } }, {}, 'sh?'],
  [matrix, {}, 'foreign'],
  [matrix, { shell: 'bash' }, 'bash'],
  [matrix, { if: "matrix.os != 'windows-latest'" }, 'bash'],
  [matrix, { if: "${{ !contains(matrix.os, 'WINDOWS') && success() }}" }, 'bash'],
  [matrix, { if: "runner.os == 'Linux' || runner.os == 'macOS'" }, 'bash'],
  [matrix, { if: "runner.os == 'Linux' || inputs.all" }, 'foreign'],
  [matrix, { if: "runner.os == 'Windows'" }, 'unknown'],
  [matrix, { shell: "${{ startsWith(matrix.os, 'win') && 'bash' || '' }}" }, 'bash'],
  [chosen, {}, 'bash?'],
  [chosen, { if: "inputs.os == 'windows-2022'" }, 'foreign'],
  [chosen, { if: "runner.os != 'Windows'" }, 'bash'],
])('the shell in %j with %j', (job, step, shell) => expect(shellOf(stepOf(job, step))).toBe(shell));

test('the default of an input may choose Windows', () => {
  const on = { workflow_call: { inputs: { os: { default: 'windows-latest' } } } };
  expect(shellOf(stepOf(chosen, {}, { on }))).toBe('foreign');
});

test('a step that a Windows job shares is read once, and may be PowerShell', () => {
  const text = 'jobs:\n  a: { runs-on: ubuntu-latest, steps: &s [run: a] }\n  b: { runs-on: windows-2022, steps: *s }';
  expect(snippetsOf(text, PATH).map(shellOf)).toEqual(['foreign']);
});

test.each([
  [undefined, ['errexit']],
  ['bash', ['errexit', 'pipefail']],
  ['bash {0}', []],
  ['bash -O globstar -eu {0}', ['globstar', 'errexit', 'nounset']],
])('the options under shell: %s', (shell, options) => expect(stepOf(linux, { shell }).start.options).toEqual(options));

test.each([
  ["inputs.dry && '--dry-run' || ''", ['--dry-run', '']],
  ["github.ref == 'a' && 'false' || '0'", ['false', '0']],
  ["inputs.name || 'it''s'", [HOLE, "it's"]],
  ['matrix.node', ['18', '20', '22']],
  ['Matrix.Flags', ['-a -b', '']],
  ['matrix.target.cpu', ['arm', '']],
  ['env.OUT', ['dist/18', 'dist/20', 'dist/22']],
  ['env.LOOP', [HOLE]],
  ['inputs.level', ['major', 'minor']],
  ['github.sha', [PLAIN_WORD]],
  ["format('--tag {0}', inputs.tag)", [`--tag ${HOLE}`]],
  ['fromJSON(inputs.a)[0].b', [HOLE]],
  ['a b ((', [HOLE]],
])('the values of %s', (expression, values) => {
  const include = [{ node: 22, flags: '-a -b' }];
  const strategy = { matrix: { node: [18, 20], target: [{ cpu: 'arm' }, { os: 'a' }], include } };
  const on = { workflow_dispatch: { inputs: { level: { type: 'choice', options: ['major', 'minor'] } } } };
  const env = { OUT: 'dist/${{ matrix.node }}', LOOP: '${{ env.LOOP }}' };
  const step = { run: 'a', env: { V: `\${{ ${expression} }}` } };
  expect(stepOf({ strategy }, step, { on, env }).start.valuesOf('V')).toEqual(values);
});

test('variables come from the innermost env, and from earlier steps', () => {
  const steps = [{ run: 'echo "B=-x -y" >> "$GITHUB_ENV"' }, { run: 'a', env: { A: '${{ github.head_ref }}' } }];
  const { valuesOf, definitionsOf } = stepOf(
    { steps, env: { A: 'job', B: 'job' } },
    {},
    { env: { B: 'workflow' } },
  ).start;
  expect(valuesOf('B')).toEqual(['job', '-x -y']);
  expect(valuesOf('C')).toEqual([]);
  expect(definitionsOf('env.a')).toEqual(['${{ github.head_ref }}']);
});
