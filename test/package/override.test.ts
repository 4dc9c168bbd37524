// The override in docs/shell-quote.md, under real users of shell-quote. It installs from the registry, so it is opt-in.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packInto, ROOT } from './pack.js';

const USERS = { concurrently: '9.2.1', 'npm-run-all2': '8.0.4', 'launch-editor': '2.12.0' };
const INSTALLS = { npm: ['npm', 'install'], pnpm: ['npx', '--yes', 'pnpm@10', 'install', '--no-frozen-lockfile'] };
const ARGS = ['a b', "it's", '$HOME'];

const page = readFileSync(join(ROOT, 'docs/shell-quote.md'), 'utf8');
const override = JSON.parse(/```json\n([^]*?)```/.exec(page)[1]);

describe.runIf(process.env.QUAHOG_REGISTRY).each(Object.entries(INSTALLS))('with %s', (_, install) => {
  let app;
  const run = (file, ...args) => execFileSync(file, args, { cwd: app, encoding: 'utf8', stdio: 'pipe' }).trim();

  // A project that has been installed with the original, and then gets the override.
  beforeAll(() => {
    app = mkdtempSync(join(tmpdir(), 'quahog-override-'));
    writeFileSync(join(app, 'show.js'), 'console.log(JSON.stringify(process.argv.slice(2)));');
    const project = {
      scripts: { show: 'node show.js' },
      devDependencies: { ...USERS, quahog: `file:${packInto(app)}` },
    };
    const devDependencies = { ...project.devDependencies, ...override.devDependencies };
    for (const manifest of [project, { ...project, ...override, devDependencies }]) {
      writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
      run(...install);
    }
  });
  afterAll(() => rmSync(app, { recursive: true, force: true }));

  test.each(Object.keys(USERS))('%s loads the drop-in', (name) => {
    const { resolve } = createRequire(realpathSync(join(app, 'node_modules', name, 'package.json')));
    for (const path of ['shell-quote', 'shell-quote/parse']) expect(resolve(path)).toMatch(/quahog.shell-quote/);
  });

  test('concurrently passes arguments on', () => {
    const output = run('node_modules/.bin/concurrently', '--raw', '-P', 'node show.js {@}', '--', ...ARGS);
    expect(JSON.parse(output)).toEqual(ARGS);
  });

  test('npm-run-all2 passes arguments on', () => {
    expect(JSON.parse(run('node_modules/.bin/run-s', '--silent', 'show -- {@}', '--', ...ARGS))).toEqual(ARGS);
  });

  test("launch-editor splits the editor's command", () => {
    const output = run('node', '-e', `require('launch-editor')('show.js', 'node show.js "a b"')`);
    expect(JSON.parse(output)).toEqual(['a b', 'show.js']);
  });
});
