import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');

/** Scripts that are hard on the model, by their number of units. */
const SHAPES = {
  'variables in branches': (n) => times(n, (i) => `if a; then v${i}=x; else v${i}=$v${i >> 1}; fi; b $v${i}`),
  'one variable': (n) => times(n, (i) => `[ -n "$v" ] && v=$v/${i}; rm -r $v/*`),
  'a chain of calls': (n) => `${times(n, (i) => `f${i}() { v${i}=$1; f${i + 1} $v${i}; }`)}\nf0`,
  recursion: (n) => `${times(n, (i) => `f${i}() { local a=$1; f${(i * 7) % n} $a; f${i >> 1}; v=$a; }`)}\nf${n - 1}`,
  'many callers': (n) => `f() {\n${times(n, (i) => `a $v${i}; w${i}=1`)}\n}\n${times(n, (i) => `v${i}=1; f`)}`,
  'nested loops': (n) =>
    times(n / 20, (i) => `${times(20, (j) => `while a; do v${i}_${j}=$w; w=1;`)} b $w; ${'done; '.repeat(20)}`),
  'a long case in a loop': (n) =>
    `for a; do case $a in\n${times(n, (i) => `x${i}) v${i}=1; continue;;`)}\nesac; done; b $v1`,
  'a long chain': (n) => `${times(n, (i) => `v${i}=1 && a &&`)} b; c $v1`,
  'subshells and eval': (n) => times(n, (i) => `v${i}=$(cd $d; a | read w${i}); eval "$v${i}"; cd $w${i}; make`),
};

const SMALL = 500;

const MEASURE = `
import { readFileSync } from 'node:fs';
import { lint } from ${JSON.stringify(new URL('../dist/lint.js', import.meta.url).href)};
const text = readFileSync(0, 'utf8');
lint('a=1; b $a');
const [memory, start] = [process.resourceUsage().maxRSS, process.cpuUsage()];
lint(text);
const { user, system } = process.cpuUsage(start);
console.log(JSON.stringify([(user + system) / 1000, (process.resourceUsage().maxRSS - memory) / 1000]));`;

function measure(input) {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', MEASURE], { input, cwd });
  if (stdout.length === 0) throw new Error(String(stderr));
  return JSON.parse(stdout).map(Math.round);
}

/** The processor time and the added peak memory of `lint` in a new process, for a script and one ten times as long. */
export function growthRows() {
  return Object.entries(SHAPES).map(([shape, make]) => {
    const [[ms, mb], [largeMs, largeMb]] = [SMALL, SMALL * 10].map((size) => measure(make(size)));
    return { shape, ms, 'ms, 10×': largeMs, MB: mb, 'MB, 10×': largeMb };
  });
}
