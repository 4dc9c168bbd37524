// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work in a fresh checkout.
// It uses nothing but Node, and writes only to standard error.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  const names = readdirSync(join(root, path)).filter((name) => name !== 'node_modules' && !name.endsWith('.test.ts'));
  return names.sort().flatMap((name) => filesUnder(join(path, name)));
}

/** Runs `command` unless `stamp` shows that it has run on the same `inputs`. */
function refresh(label, command, inputs, stamp) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const stampPath = join(root, stamp);
  if (existsSync(stampPath) && readFileSync(stampPath, 'utf8') === digest) return;

  process.stderr.write(`${label}…\n`);
  // Through a shell, because on Windows npm and npx are batch files.
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  if (status !== 0) {
    process.stderr.write(`${stdout}${stderr}\nThis failed: ${command}\n`);
    process.exit(1);
  }
  writeFileSync(stampPath, digest);
}

refresh(
  'Installing dependencies',
  'npx --yes pnpm@10 install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false',
  ['pnpm-lock.yaml'],
  'node_modules/.setup-stamp',
);
refresh(
  'Building',
  'npm run build',
  ['entries', 'packages', 'package.json', 'pnpm-lock.yaml', 'scripts', 'tsconfig.base.json', 'tsup.config.ts'],
  'dist/.setup-stamp',
);
