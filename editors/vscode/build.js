// Packs the extension, with the command from dist/ as its bundled server. The argument is the file to write.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licensesOf } from '../../scripts/licenses.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const [root, folder] = [join(here, '../..'), join(here, 'dist')];
const target = resolve(process.argv[2] ?? join(root, 'quahog.vsix'));
const read = (...path) => readFileSync(join(...path), 'utf8');

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);
const { metafile } = await build({
  entryPoints: { extension: join(here, 'src/extension.ts'), server: join(root, 'dist/command.cjs') },
  outdir: folder,
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  minifyWhitespace: true,
  metafile: true,
});
writeFileSync(join(folder, 'licenses.txt'), `${licensesOf(metafile)}\n\n${read(root, 'dist/command.licenses.txt')}`);
for (const file of ['LICENSE', 'quahog.schema.json']) cpSync(join(root, file), join(folder, file));
cpSync(join(here, 'README.md'), join(folder, 'README.md'));

// The extension has the version of the Quahog that it bundles.
const { version } = JSON.parse(read(root, 'package.json'));
const manifest = { ...JSON.parse(read(here, 'package.json')), version, type: undefined, devDependencies: undefined };
writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, files: ['*'] }, null, 2));

// vsce has hundreds of dependencies that nothing else needs. The shell is for Windows, where npx is a batch file.
const flags = '--no-dependencies --allow-missing-repository --out quahog.vsix';
execSync(`npx --yes @vscode/vsce@3.9.2 package ${flags}`, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
cpSync(join(folder, 'quahog.vsix'), target);
console.log(`Wrote ${target}`);
