import * as quahog from '../dist/index.node.js';
import * as dropIn from '../dist/shell-quote/index.js';
import shellQuote from 'shell-quote';
import * as shlex from 'shlex';
import stringArgv from 'string-argv';
import { Bench } from 'tinybench';
import * as unbash from 'unbash';
import { envRaces } from './env.js';
import { commandLines, scripts, simpleLines } from './inputs.js';

const ROUNDS = 5;

function accepts(run, input) {
  try {
    run(input);
    return true;
  } catch {
    return false;
  }
}

/** Runs both sides by turns over the inputs that both accept, and compares the best median of each. */
function race(work, peer, all, ours, theirs) {
  const inputs = all.filter((input) => accepts(ours, input) && accepts(theirs, input));
  const bench = new Bench({ time: 150, iterations: 5, warmupTime: 50, warmupIterations: 2, throws: true });
  bench.add('ours', () => inputs.forEach((input) => ours(input)));
  bench.add('theirs', () => inputs.forEach((input) => theirs(input)));

  const best = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    bench.reset();
    bench.runSync().forEach(({ result }, side) => (best[side] = Math.min(best[side], result.latency.p50)));
  }
  const characters = inputs.flat().reduce((sum, text) => sum + text.length, 0);
  const [ourRate, peerRate] = best.map((milliseconds) => Number((characters / milliseconds / 1000).toFixed(1)));
  return {
    work,
    peer,
    inputs: inputs.length,
    'ours, MB/s': ourRate,
    'peer, MB/s': peerRate,
    ratio: Number((best[1] / best[0]).toFixed(2)),
  };
}

export function speedRows() {
  const visitAll = (node) => unbash.forEachChild(node, visitAll);
  const trees = [(source) => quahog.walk(quahog.parse(source), () => {}), (source) => visitAll(unbash.parse(source))];
  const argvs = simpleLines.map((line) => quahog.split(line));
  return [
    race('parse and walk, one-liners', 'unbash', commandLines, ...trees),
    race('parse and walk, scripts', 'unbash', scripts, ...trees),
    race('drop-in parse', 'shell-quote', commandLines, dropIn.parse, shellQuote.parse),
    race('split', 'shlex', simpleLines, quahog.split, shlex.split),
    race('split', 'string-argv', simpleLines, quahog.split, stringArgv),
    race('join', 'shlex', argvs, quahog.join, shlex.join),
    race('join', 'shell-quote', argvs, quahog.join, shellQuote.quote),
    ...envRaces.map((args) => race(...args)),
  ];
}
