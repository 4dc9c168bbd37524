import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

// Everything comes from one bundle, since Chevrotain tells the parts of a grammar apart by their classes.
const LOADER = `
  import './scripts/group-by.js';
  import { ArithmeticGrammar } from './packages/ast/src/grammar/arithmetic.ts';
  import { BashGrammar } from './packages/ast/src/grammar/bash.ts';
  import { SequenceGrammar } from './packages/ast/src/grammar/sequence.ts';
  export { Kind } from './packages/lexer/src/index.ts';
  export * as chevrotain from 'chevrotain';
  export const load = () => ({ bash: new BashGrammar(), sequence: new SequenceGrammar(), arithmetic: new ArithmeticGrammar() });`;

/** The grammars on stock Chevrotain, which records and validates them. It throws for an ambiguity. */
export async function loadGrammars(root = fileURLToPath(new URL('..', import.meta.url))) {
  const stdin = { contents: LOADER, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, ignoreAnnotations: true });
  const { load, Kind, chevrotain } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  try {
    return { grammars: load(), kinds: Object.values(Kind), chevrotain };
  } catch (error) {
    // The stack would spell out the whole bundle for each of its frames.
    throw Object.assign(error, { stack: error.message });
  }
}
