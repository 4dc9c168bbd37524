import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { parse } from '../dist/index.node.js';
import { commandLines, scripts } from './inputs.js';

const [HERE, ROOT] = ['.', '..'].map((path) => fileURLToPath(new URL(path, import.meta.url)));
const MEGABYTE = 1_000_000;
const BUNDLES = [['quote, join'], ['parse, quote', 'quahog/shell-quote'], ['split'], ['interpolate'], ['parse, print']];

function inNewProcess(code, cwd, flags = [], input = '') {
  return Number(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], { cwd, input }));
}

function coldStart() {
  const time = (name, cwd) =>
    inNewProcess(
      `const start = performance.now(); (await import('${name}')).parse('a | b'); console.log(performance.now() - start)`,
      cwd,
    );
  const pairs = Array.from({ length: 15 }, () => [time('quahog', ROOT), time('unbash', HERE)]);
  const [ours, theirs] = [0, 1].map((side) => Math.min(...pairs.map((pair) => pair[side])));
  return `${ours.toFixed(0)} ms; unbash ${theirs.toFixed(0)} ms; ratio ${(ours / theirs).toFixed(2)}`;
}

/** The heap that the tree of 1 MB of `pieces` holds. The process dies if parsing ever needs more than 100 MB. */
function heapFor(pieces) {
  const valid = pieces.filter((piece) => parse(piece, { tolerant: true }).errors.length === 0);
  let source = '';
  for (let index = 0; source.length < MEGABYTE; index++) source += `${valid[index % valid.length]}\n`;
  const code = `
    import { readFileSync } from 'node:fs';
    import { parse } from 'quahog';
    const used = () => (gc(), process.memoryUsage().heapUsed);
    const [source, before] = [readFileSync(0, 'utf8'), used()];
    globalThis.tree = parse(source);
    console.log(used() - before);`;
  return `${(inNewProcess(code, ROOT, ['--expose-gc', '--max-old-space-size=100'], source) / MEGABYTE).toFixed(0)} MB`;
}

function bundleSize(names, entry) {
  const stdin = { contents: `export { ${names} } from '${entry}';`, resolveDir: ROOT };
  const options = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'error' };
  const [{ contents }] = buildSync({ stdin, ...options }).outputFiles;
  return `${gzipSync(contents, { level: 9 }).length} bytes`;
}

export function footprintRows() {
  return [
    { measure: 'import and first parse', value: coldStart() },
    { measure: 'heap for 1 MB of scripts', value: heapFor(scripts) },
    { measure: 'heap for 1 MB of one-liners', value: heapFor(commandLines) },
    ...BUNDLES.map(([names, entry = 'quahog']) => ({
      measure: `${names} from ${entry}, gzipped`,
      value: bundleSize(names, entry),
    })),
  ];
}
