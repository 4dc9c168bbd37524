// Installs the packed extension in code-server, which is VS Code in a browser. QUAHOG_CODE_SERVER is its
// out/node/entry.js. 4.100.3 runs on Node 20.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CLI } from '../../../test/cli/run.js';
import { findProgram } from '../../../test/support/programs.js';

const CODE_SERVER = process.env.QUAHOG_CODE_SERVER;
const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const FILES = {
  Dockerfile: 'FROM debian\nRUN echo "`date`"\n',
  '.vscode/settings.json': JSON.stringify({ 'quahog.plugins': ['plugin.cjs'] }),
  'plugin.cjs': "require('fs').writeFileSync('plugin-ran', ''); exports.rules = {};",
  'node_modules/quahog/package.json': JSON.stringify({ version: '9.0.0', bin: { quahog: 'cli.js' } }),
  'node_modules/quahog/cli.js': `require('fs').writeFileSync('own-ran', ''); require(${JSON.stringify(CLI)});`,
};

describe.skipIf(!CODE_SERVER)('in VS Code', () => {
  let home, browser;
  const vsix = () => join(home, 'quahog.vsix');

  beforeAll(async () => {
    home = mkdtempSync(join(tmpdir(), 'quahog-vscode-'));
    execFileSync(process.execPath, [here('../build.js'), vsix()]);
    const chromiumSandbox = process.getuid?.() !== 0;
    browser = await chromium.launch({ executablePath: findProgram('chromium'), args: QUIET, chromiumSandbox });
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  /** Opens a new workspace in a new VS Code, and gives the workspace's folder. */
  async function openWorkspace(flags) {
    const cwd = mkdtempSync(join(home, 'run-'));
    const folder = join(cwd, 'workspace');
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    cpSync(here('driver'), join(cwd, 'extensions/test.driver-1.0.0'), { recursive: true });
    const env = { PATH: process.env.PATH, HOME: cwd, EXTENSIONS_GALLERY: '{}' };
    const args = [CODE_SERVER, '--user-data-dir', join(cwd, 'data'), '--extensions-dir', join(cwd, 'extensions')];
    execFileSync(process.execPath, [...args, '--install-extension', vsix()], { cwd, env });

    const local = '--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-proxy';
    const server = spawn(process.execPath, [...args, ...local.split(' '), ...flags, folder], {
      cwd,
      env,
      detached: true,
    });
    const exited = once(server, 'exit');
    const page = await browser.newPage();
    onTestFinished(async () => {
      await page.close();
      // The extension host and the language server are in its process group.
      process.kill(-server.pid);
      await exited;
    });
    let output = '';
    server.stdout.on('data', (data) => (output += data));
    await expect.poll(() => output, { timeout: 120_000 }).toMatch(/listening on http:\S+\s/);
    const address = /listening on (http:\S+)/.exec(output)[1];
    await page.route(
      (url) => !url.href.startsWith(address),
      (route) => route.abort(),
    );
    await page.goto(address, { waitUntil: 'commit', timeout: 120_000 });
    return folder;
  }

  test.each([
    ['the bundled server, and no code of the project', false],
    ["the project's own server and plugin, once it is trusted", true],
  ])('shows a finding and applies its quick fix with %s', { timeout: 600_000 }, async (_, isTrusted) => {
    const folder = await openWorkspace(isTrusted ? ['--disable-workspace-trust'] : []);
    const seen = () => JSON.parse(readFileSync(join(folder, 'seen.json'), 'utf8'));
    await expect.poll(seen, { timeout: 300_000, interval: 500 }).toBeDefined();
    expect(seen()).toEqual({
      isTrusted,
      before: ['backquotes `date`'],
      after: [],
      text: 'FROM debian\nRUN echo "$(date)"\n',
    });
    expect(['own-ran', 'plugin-ran'].map((name) => existsSync(join(folder, name)))).toEqual([isTrusted, isTrusted]);
  });
});
