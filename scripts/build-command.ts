import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { licensesOf } from './licenses.js';

/** A function that takes long to load, and that most runs never call, is loaded by its first call. */
function loadedOnFirstCall(name: string): Plugin {
  return {
    name: 'loaded-on-first-call',
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${name}$`), namespace: 'file' }, ({ resolveDir }) => ({
        path: name,
        namespace: 'lazy',
        pluginData: resolveDir,
      }));
      build.onLoad({ filter: /./, namespace: 'lazy' }, ({ pluginData }) => ({
        contents: `export default (...args) => require('${name}').default(...args);`,
        resolveDir: pluginData,
      }));
    },
  };
}

const importFileApart: Plugin = {
  name: 'import-file-apart',
  setup: (build) =>
    build.onResolve({ filter: /\/import-file\.js$/ }, () => ({ path: './import-file.cjs', external: true })),
};

/**
 * Builds the command as one CommonJS file with its dependencies, since finding and linking modules took most of a short
 * run. Each subcommand's code still runs only when it is called.
 */
export async function buildCommand(outDir: string, grammar: Plugin): Promise<void> {
  const common = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    outdir: outDir,
    outExtension: { '.js': '.cjs' },
    minifyWhitespace: true,
    minifySyntax: true,
  } satisfies BuildOptions;
  await build({
    ...common,
    entryPoints: { cli: 'packages/cli/src/start/main.ts', 'import-file': 'packages/cli/src/io/import-file.ts' },
  });
  const { metafile } = await build({
    ...common,
    entryPoints: ['packages/cli/src/command.ts'],
    // The server's libraries would make every other subcommand's bundle a third larger.
    external: ['vscode-languageserver', 'vscode-languageserver-textdocument'],
    // The CommonJS build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': '__filename' },
    plugins: [grammar, importFileApart, loadedOnFirstCall('string-width')],
    legalComments: 'none',
    metafile: true,
  });
  const code = readFileSync(join(outDir, 'command.cjs'), 'utf8');
  if (/\bimport\(/.test(code)) {
    throw new Error('The command cannot call import() on a file outside its bundle: use io/import-file.ts.');
  }
  writeFileSync(join(outDir, 'command.cjs'), inAscii(code));

  writeFileSync(join(outDir, 'command.licenses.txt'), licensesOf(metafile));
  // Earlier releases had the command at this path.
  writeFileSync(join(outDir, 'cli.js'), "#!/usr/bin/env node\nimport './cli.cjs';\n");
  for (const name of ['cli.cjs', 'cli.js']) chmodSync(join(outDir, name), 0o755);
}

/** esbuild leaves other characters in regexes. One of them doubles the source in memory, and makes it slow to decode. */
function inAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
