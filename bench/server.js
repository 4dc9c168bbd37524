import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startServer } from '../test/support/language-client.js';
import { commandLines } from './inputs.js';

const LINES = 5000;
const ROUNDS = 21;

/** Functions of ten lines. The script's second line has a finding with a safe fix. */
function script() {
  const functions = Array.from({ length: LINES / 10 }, (_, index) => {
    const body = commandLines.slice(index * 8, index * 8 + 8).map((line) => `  ${line}\n`);
    return `step_${index}() {\n${body.join('')}}\n`;
  });
  return `#!/bin/bash\necho "\`date\`"\n${functions.join('')}`;
}

async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The server is a process of its own, as for an editor. Each round types one key, and then asks for the actions. */
export async function serverRows() {
  const cwd = mkdtempSync(join(tmpdir(), 'quahog-bench-'));
  const [server, uri] = [startServer(cwd), pathToFileURL(join(cwd, 'a.sh')).href];
  try {
    await server.initialize();
    const { range } = (await server.open(uri, script())).find(({ code }) => code === 'backquotes');
    const [keys, actions] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      keys.push(await millisecondsOf(() => server.type(uri, round + 2, { line: 2, character: 5 }, 'a')));
      actions.push(await millisecondsOf(() => server.actionsAt(uri, range)));
    }
    const times = { 'key press to findings, with the pause for more keys': keys, 'code actions at a finding': actions };
    return Object.entries(times).map(([work, samples]) => {
      const sorted = samples.map(Math.round).sort((a, b) => a - b);
      return { work, lines: LINES, 'median, ms': sorted[ROUNDS >> 1], 'slowest, ms': sorted.at(-1) };
    });
  } finally {
    server.stop();
    rmSync(cwd, { recursive: true });
  }
}
