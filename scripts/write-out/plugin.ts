import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { loadGrammars } from '../load-grammars.js';
import { lookaheadOf } from './lookahead.js';
import { writeOut } from './write-out.js';

/**
 * Has Chevrotain record and validate the grammars, so that an ambiguity fails the build. Unless `stock` is set, it then
 * writes their rules out and leaves Chevrotain out of the bundle.
 */
export async function grammarPlugin(root: string, { stock }: { stock: boolean }): Promise<Plugin> {
  const { grammars, kinds, chevrotain } = await loadGrammars(root);
  const bash = lookaheadOf(grammars.bash, chevrotain);
  const byFile = new Map([
    ['sequence.ts', lookaheadOf(grammars.sequence, chevrotain)],
    ['arithmetic.ts', lookaheadOf(grammars.arithmetic, chevrotain)],
  ]);
  // Bash's grammar has the most kinds of token.
  const kindCount = Math.max(...kinds.map(({ tokenTypeIdx }) => tokenTypeIdx)) + 1;
  const read = (path: string) => readFileSync(path, 'utf8');

  return {
    name: 'grammar',
    setup(build) {
      build.onLoad({ filter: /ast.src.engine.chevrotain\.ts$/ }, ({ path }) => ({
        contents: stock
          ? read(join(root, 'scripts/group-by.js')) + read(path)
          : read(join(dirname(path), 'written-out.ts')),
        loader: 'ts',
      }));
      if (stock) return;
      build.onLoad({ filter: /ast.src.(?:engine|grammar).[\w-]+\.ts$/ }, ({ path }) => ({
        contents: writeOut(path, read(path), byFile.get(basename(path)) ?? bash, kindCount),
        loader: 'ts',
      }));
    },
  };
}
