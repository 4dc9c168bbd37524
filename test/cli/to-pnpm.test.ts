// Each command runs with the real npm or Yarn, and its translation with the real pnpm, in a workspace that needs no network.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { lacksTool, toolPath } from '../support/host-tools.js';
import { findProgram } from '../support/programs.js';
import { CLI } from './run.js';

const PROGRAMS = {
  pnpm: toolPath('pnpm/bin/pnpm.cjs'),
  yarn: toolPath('yarn/bin/yarn.js'),
  modernYarn: toolPath('modern-yarn/bin/yarn.js'),
};

const scratch = fs.mkdtempSync(join(tmpdir(), 'quahog-test-'));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const scripts = Object.fromEntries(['build', 'test', 'start', 'deploy', 'a:b'].map((name) => [name, `show ${name}`]));
const manifest = (name, root, more) =>
  JSON.stringify({ name, version: '1.0.0', scripts, dependencies: { show: `file:${root}/show` }, ...more });

/** Makes the workspace, and gives a function that runs a line in it. */
function workspace(folder, yarn) {
  const root = join(scratch, folder, 'root');
  const files = {
    'package.json': manifest('root', '.', { private: true, workspaces: ['packages/*'] }),
    'packages/a/package.json': manifest('@x/a', '../..'),
    'packages/b/package.json': manifest('@x/b', '../..'),
    'show/package.json': '{ "name": "show", "version": "1.0.0", "bin": { "show": "show.js" } }',
    'show/show.js': `#!/usr/bin/env node\nconsole.log('ran in', require('path').basename(process.cwd()), JSON.stringify(process.argv.slice(2)));`,
    'extra/package.json': '{ "name": "extra", "version": "1.0.0" }',
    'pnpm-workspace.yaml': 'packages: [packages/*]',
    '../bin/pnpm': `#!/bin/sh\nexec node '${PROGRAMS.pnpm}' "$@"`,
    '../bin/yarn': `#!/bin/sh\nexec node '${yarn}' "$@"`,
    ...(yarn === PROGRAMS.modernYarn && {
      '.yarnrc.yml': 'nodeLinker: node-modules\nenableNetwork: false\nenableTelemetry: false\n',
    }),
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), text, { mode: 0o755 });
  }
  const PATH = [join(root, '../bin'), dirname(process.execPath), dirname(findProgram('npm')), '/usr/bin', '/bin'].join(
    delimiter,
  );
  const env = { PATH, HOME: join(root, '..'), npm_config_offline: 'true', npm_config_update_notifier: 'false' };
  return (line) => {
    const { status, stdout, stderr } = spawnSync('sh', ['-c', line], { cwd: root, env, encoding: 'utf8' });
    expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
    const dependencies = ['.', 'packages/a'].map((each) => {
      const { dependencies, devDependencies } = JSON.parse(fs.readFileSync(join(root, each, 'package.json'), 'utf8'));
      return [dependencies, devDependencies].map((list) => Object.keys(list ?? {}).sort());
    });
    return { stdout, ran: (stdout.match(/ran in .*/g) ?? []).sort(), dependencies };
  };
}

const YARN = [
  'yarn build --watch "a b"',
  'yarn test -- --fix',
  'yarn run start a -- b',
  'yarn deploy',
  'yarn a:b --silent',
  'yarn show --version',
  'yarn run show a',
  'yarn --cwd packages/a build',
  'yarn --cwd packages/a show b',
  'yarn workspace @x/a deploy --b',
  'yarn workspace @x/b show --c',
  'cd packages/a && yarn show',
  'yarn workspace @x/a add -D extra@file:"$PWD"/extra',
];

describe.skipIf(['pnpm', 'yarn', 'modern-yarn'].some(lacksTool)).each([
  [
    'npm',
    undefined,
    [
      'npm install',
      'npm ci --no-audit',
      'npm run build -- --watch "a b"',
      'npm run deploy a -s -- -- b',
      'npm --silent test -- --filter a',
      'npm start',
      'npm run none --if-present',
      'npm run build -s -w @x/a -- -w b',
      'npm --workspace=packages/b t',
      'npm run deploy -s -w @x/a -w @x/b',
      'npm run build --workspaces',
      'npm --prefix packages/a run build',
      'npx show --a b',
      'npm exec -w @x/b -- show --a',
      'npm i --save-dev ./extra',
      'npm uninstall extra',
    ],
  ],
  ['Yarn 1', PROGRAMS.yarn, ['yarn', 'yarn install --frozen-lockfile', ...YARN, 'yarn -s workspaces run build --a']],
  [
    'Yarn 4',
    PROGRAMS.modernYarn,
    ['yarn', 'yarn --immutable', ...YARN, 'yarn exec show a', 'yarn add extra@file:./extra'],
  ],
])('from %s', (name, yarn, lines) => {
  let [before, after] = [];
  test.each(lines)('%s', (line) => {
    [before, after] = [
      before ?? workspace(`${name} before`.replaceAll(' ', '-'), yarn),
      after ?? workspace(`${name} after`.replaceAll(' ', '-'), yarn),
    ];
    const translation = after(
      `node '${CLI}' rewrite --recipe to-pnpm --write --stdin-filename a.sh <<'E'\n${line}\nE`,
    ).stdout;
    expect(translation).toMatch(/\bpnpm /);
    const [old, now] = [before(line), after(translation)];
    expect([now.ran, now.dependencies], translation).toEqual([old.ran, old.dependencies]);
    expect(old.ran.length > 0).toBe(/build|test| t$|start|deploy|a:b|show/.test(line));
  });
});
