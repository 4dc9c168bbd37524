import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Disk } from './disk.js';
import { scriptShellOf } from './script-shell.js';
import { systemShellOf } from './system-shell.js';

function repository(files) {
  const root = mkdtempSync(join(tmpdir(), 'quahog-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries({ '.git': '', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), String(text));
  }
  return root;
}

test.each([
  [{}, undefined],
  [{ '.npmrc': 'script-shell=/bin/bash ; why\r\n' }, 'bash'],
  [{ '.npmrc': 'script-shell=sh\n  script-shell = "C:\\Git\\bin\\bash.exe" # why\n;script-shell=zsh' }, 'bash'],
  [{ '.npmrc': 'script-shell=pwsh' }, 'other'],
  [{ '.npmrc': 'shell-emulator=true\nscript-shell=bash' }, 'yarn'],
  [{ '.npmrc': 'shell-emulator=true', 'package-lock.json': '' }, undefined],
  [{ '.npmrc': 'shell-emulator=true', 'pnpm-workspace.yaml': "shellEmulator: false\nscriptShell: 'bash'" }, 'bash'],
  [{ 'pnpm-workspace.yaml': 'shellEmulator: true # why' }, 'yarn'],
  [{ '.yarnrc': 'script-shell "/bin/bash"', 'yarn.lock': '' }, 'bash'],
  [{ '.yarnrc.yml': '', '.npmrc': 'script-shell=bash' }, 'yarn'],
  [{ '.yarnrc.yml': '', 'package.json': '{ "packageManager": "yarn@1.22.0" }' }, undefined],
  [{ 'package.json': '\ufeff{ "packageManager": "yarn@4.0.0" }' }, 'yarn'],
  [{ 'package.json': '{ "packageManager": ' }, undefined],
  [{ '.yarnrc.yml': '', 'packages/a/package-lock.json': '' }, undefined],
  [{ 'bun.lock': '' }, 'bun'],
  [{ 'bun.lockb': '', 'bunfig.toml': '[install]\nshell = "a"\n[run]\nshell = "bun"' }, 'bun-shell'],
  [{ 'bunfig.toml': 'run.shell = "system"' }, 'bash'],
])('the shell of a workspace under %j', (files, shell) => {
  expect(scriptShellOf(join(repository(files), 'packages/a/package.json'), new Disk())).toBe(shell);
});

test('the nearest Dockerfile tells what sh is for a script that it copies', () => {
  const root = repository({ Dockerfile: 'FROM fedora\nCOPY app /', 'app/Dockerfile': 'FROM alpine\nCOPY bin /' });
  expect(systemShellOf(join(root, 'app/bin/start'), new Disk())).toBe('ash');
  expect(systemShellOf(join(root, 'release.sh'), new Disk())).toBeUndefined();
});
