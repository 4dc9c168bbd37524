import { describe, expect, test } from 'vitest';
import { lintInRepository } from '../../../../test/support/repository.js';

const CI = '.github/workflows/ci.yml';
const CHECKOUT = { uses: 'actions/checkout@v6' };
const manifest = (scripts, more = {}) => JSON.stringify({ ...more, scripts });
const workflow = (steps, job = {}, top = {}) =>
  JSON.stringify({ on: 'push', ...top, jobs: { a: { 'runs-on': 'ubuntu-latest', ...job, steps } } });
const running = (run, step = {}) => workflow([CHECKOUT, { run, ...step }]);
const messagesOf = (rule, files, path) =>
  lintInRepository(files, path, { categories: ['correctness'] })
    .filter((finding) => finding.rule === rule)
    .map(({ message }) => message);

describe('missing-script', () => {
  const files = {
    'package.json': manifest({ build: 'tsc', server: 'node .' }, { devDependencies: { serve: '1' } }),
    'web/package.json': manifest({ bundle: 'vite', 'web:lint': 'eslint' }, { name: '@app/web' }),
  };
  const found = (text, path = CI) => messagesOf('missing-script', { ...files, [path]: text }, path);

  test.each([
    running('cd web && npm run bundel'),
    running('cd web || exit\nyarn bundel'),
    running('pnpm run bundel', { 'working-directory': './web/' }),
    workflow([CHECKOUT, { run: 'bun run bundel' }], { defaults: { run: { 'working-directory': 'web' } } }),
    running('npm run bundel --prefix web'),
    running('npm -w web run bundel'),
    running('pnpm --filter=@app/web run bundel'),
    running('yarn workspace @app/web bundel'),
  ])('finds the package of %s', (text) => {
    expect(found(text)).toEqual(['web/package.json has no script `bundel`; did you mean `bundle`?']);
  });

  test.each([
    running('(cd web && npm run bundle); npm run build'),
    running('cd web; cd ..; npm run build'),
    running('if [ -d web ]; then cd web; fi; npm run other'),
    running('for i in 1 2; do npm run bundle; cd web; done'),
    running('cd "$APP" && npm run other'),
    running('cd made-later && npm run other'),
    running('npm run other', { 'working-directory': '${{ inputs.folder }}' }),
    running('npm pkg set scripts.other=tsc\nnpm run other'),
    running('yarn serve; yarn web:lint; pnpm install; pnpm --filter "./*" run other'),
    workflow([{ run: 'npm run other' }]),
    workflow([{ ...CHECKOUT, with: { repository: 'a/b' } }, { run: 'npm run other' }]),
    workflow([{ ...CHECKOUT, with: { ref: 'gh-pages' } }, { run: 'npm run other' }]),
    workflow([CHECKOUT, { run: 'npm run other' }], {}, { on: 'workflow_call' }),
  ])('accepts %s', (text) => expect(found(text)).toEqual([]));

  test('checks a reusable workflow that the repository calls itself', () => {
    const called = workflow([CHECKOUT, { run: 'npm run other' }], {}, { on: 'workflow_call' });
    const caller = { '.github/workflows/main.yml': `jobs: { a: { uses: ./${CI} } }` };
    expect(messagesOf('missing-script', { ...files, ...caller, [CI]: called }, CI)).toHaveLength(1);
  });

  test.each([
    ['.husky/pre-commit', 'npm run other', 1],
    ['.gitlab-ci.yml', 'a:\n  script:\n    - npm run other\n', 1],
    ['.gitlab-ci.yml', 'a:\n  script:\n    - cd web\n    - npm run bundle\n', 0],
    ['Dockerfile', 'FROM node\nRUN npm run other\n', 0],
    ['build.sh', 'npm run other\n', 0],
  ])('knows where %s runs: %j', (path, text, count) => expect(found(text, path)).toHaveLength(count));
});

describe('missing-target', () => {
  const found = (run, files) => messagesOf('missing-target', { ...files, [CI]: running(run) }, CI);

  test.each([
    ['make dsit', { Makefile: 'dist:\n' }, 'Makefile'],
    ['make -C lib V=1 dsit', { 'lib/Makefile': 'include ../a.mk\n', 'a.mk': 'dist:\n' }, 'lib/Makefile'],
    ['sudo make -f a.mk dsit', { 'a.mk': 'ALL = dist b\n$(ALL):\ntest-%:\n' }, 'a.mk'],
  ])('reports %s', (run, files, makefile) => {
    expect(found(run, files)).toEqual([`${makefile} has no target \`dsit\`; did you mean \`dist\`?`]);
  });

  test.each([
    { Makefile: 'te%:\n' },
    { Makefile: '.DEFAULT:\n\ttrue\n' },
    { Makefile: '.PHONY: test\n' },
    { Makefile: '$(shell ls):\n' },
    { Makefile: '$(call rules,test)\n' },
    { Makefile: '-include made-later.mk\n' },
    { Makefile: 'include $(TOP)/rules.mk\n' },
    { Makefile: 'a:\n', 'test.c': '' },
    { Makefile: 'a:\n', 'CMakeLists.txt': '' },
    { Makefile: 'a:\n', GNUmakefile: 'test:\n' },
    {},
  ])('accepts make test with %j', (files) => expect(found('make test', files)).toEqual([]));
});

describe('unquoted-globstar', () => {
  const found = (command, ...names) => {
    const files = Object.fromEntries(names.map((name) => [name, '']));
    return messagesOf('unquoted-globstar', { ...files, 'package.json': manifest({ command }) }, 'package.json');
  };

  test('names the files that are lost', () => {
    const names = ['src/a/seen.js', 'src/a/b/deep.js', 'src/b.js', 'src/c.js', 'src/.hidden.js', 'src/d.css'];
    expect(found('eslint src/**/*.js', ...names)).toEqual([
      'the shell reads `**` as `*` and misses src/a/b/deep.js, src/b.js and 1 more; quote the pattern',
    ]);
  });

  test.each([
    ['eslint src/**/*.js', ['src/a/b.js']],
    ['eslint src/**/*.js', ['src/b.js']],
    ['eslint src/*.js src/**/*.js', ['src/a/b.js', 'src/b.js']],
  ])('%s loses nothing of %j', (command, names) => expect(found(command, ...names)).toEqual([]));
});

describe('fails-on-windows', () => {
  const scripts = manifest({ test: 'npm run unit', preunit: 'MODE=ci tsc', unit: 'jest', other: 'A=1 tsc' });
  const matrix = { 'runs-on': '${{ matrix.os }}', strategy: { matrix: { os: ['ubuntu-latest', 'windows-latest'] } } };
  const found = (step, job = matrix, files = {}) => {
    const ci = workflow([CHECKOUT, { run: 'npm test', ...step }], job);
    return messagesOf('fails-on-windows', { 'package.json': scripts, [CI]: ci, ...files }, 'package.json');
  };

  test.each([{}, { shell: 'bash' }, { if: "runner.os == 'Windows'" }])(
    'follows the calls of a step with %j',
    (step) => {
      expect(found(step)).toEqual([expect.stringMatching(/^\.github\/workflows\/ci\.yml runs this on Windows/)]);
    },
  );

  test.each([
    { if: "runner.os != 'Windows'" },
    { if: "matrix.os == 'ubuntu-latest'" },
    { if: 'matrix.coverage' },
    { 'continue-on-error': true },
    { run: 'npm config set script-shell bash\nnpm test' },
    { run: 'if [ "$RUNNER_OS" = Linux ]; then npm test; fi' },
  ])('accepts a step with %j', (step) => expect(found(step)).toEqual([]));

  test('needs a runner with Windows, and gets over a broken workflow', () => {
    expect(found({}, {}, { '.github/workflows/b.yml': 'windows: [' })).toEqual([]);
  });
});
