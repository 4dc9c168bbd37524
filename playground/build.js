import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));

/** Writes the page and the grammar's diagrams into a folder. They need no server, and nothing from the network. */
export async function buildPage(folder) {
  cpSync(join(here, 'static'), folder, { recursive: true });
  // The default format is a plain script, which a browser also loads from a `file:` address.
  await build({
    entryPoints: { page: join(here, 'src/main.ts'), style: join(here, 'styles/index.css') },
    outdir: folder,
    bundle: true,
    minify: true,
    target: 'es2022',
    // esbuild keeps quiet about these for a package in node_modules, but ours is only linked there.
    logOverride: { 'ignored-bare-import': 'silent' },
  });
  execFileSync(process.execPath, [join(here, '../scripts/draw-grammar.js'), join(folder, 'grammar')]);
}
