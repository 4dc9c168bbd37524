import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import * as nativeLodash from './native-lodash.js';

/** Chevrotain's lexer, grammar checks, general lookahead, recovery, messages and concrete syntax trees. */
const UNUSED =
  /chevrotain.lib.src.(?:scan.lexer_public|parse.(?:errors_public|cst.\w+|grammar.(?:checks|follow|interpreter|(?:llk_)?lookahead)))\.js$/;

/**
 * Cuts Chevrotain down to its parser engine, for the sake of start-up time. Its parser imports modules that our grammar
 * never calls, and that no bundler can drop by itself. test/package/bundle.test.ts holds the result equal to the source
 * running on the whole of Chevrotain.
 */
export const slimChevrotain: Plugin = {
  name: 'slim-chevrotain',
  setup(build) {
    build.onLoad({ filter: UNUSED }, ({ path }) => {
      const names = [...readFileSync(path, 'utf8').matchAll(/^export \w+ (\w+)/gm)].map(
        ([, name]) => `absent as ${name}`,
      );
      return {
        contents: `function absent() { throw new Error('not in this bundle of Chevrotain'); } export { ${names} };`,
      };
    });

    build.onLoad({ filter: /lodash-es.lodash\.js$/ }, ({ path }) => {
      // The other functions are imported only by modules that are dropped, but the imports must still resolve.
      const rest = [...readFileSync(path, 'utf8').matchAll(/^export \{ default as (\w+) .*/gm)]
        .filter(([, name = '']) => !(name in nativeLodash))
        .map(([line]) => line);
      return { contents: [readFileSync('scripts/native-lodash.js', 'utf8'), ...rest].join('\n') };
    });
  },
};
