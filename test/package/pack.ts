import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inScratchFolder } from '../support/programs.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/**
 * Packs the built package, and returns the tarball's path. It packs a copy: npm 10 runs `prepare` in spite of
 * --ignore-scripts, and a new build would pull dist/ from under the other tests.
 */
export function packInto(folder) {
  return inScratchFolder((cwd) => {
    const shipped = [...manifest.files.filter((path) => !path.startsWith('!')), 'README.md', 'LICENSE'];
    for (const path of shipped) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
    writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd, encoding: 'utf8' });
    return join(folder, name.trim());
  });
}
