import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram, inScratchFolder, lacks } from '../../../../test/support/programs.js';
import { invocations } from './index.js';

const PROBES = ['a', 'b', 'c'];

/** Runs a line in which `a`, `b` and `c` are programs that only note that they were started. */
function started(line) {
  return inScratchFolder((folder) => {
    const log = join(folder, 'log');
    writeFileSync(log, '');
    for (const name of PROBES)
      writeFileSync(join(folder, name), `#!/bin/sh\necho ${name} >>'${log}'\n`, { mode: 0o755 });
    const env = { PATH: folder + delimiter + process.env.PATH, HOME: folder, SHELL: '/bin/sh' };
    spawnSync(findProgram('bash'), ['--norc', '-c', line], { cwd: folder, env, input: 'x\n' });
    return readFileSync(log, 'utf8').split('\n').filter(Boolean);
  });
}

// In each line some probes are decoys: values of options, or arguments.
const LINES = {
  bash: [
    'command a b',
    'command -v a',
    'command -- a',
    'builtin command a',
    'exec -a a b c',
    'exec -aa b',
    `eval a 'b;' c`,
    'eval -- a',
    `trap 'a; b' EXIT`,
    `trap -- a EXIT`,
    'trap a',
    'time -p a',
    `bash -c 'a b' c`,
    'bash -ec -u -- a b',
    'bash --norc -o pipefail -O extglob +x -c a',
    'bash -eo pipefail -c a',
    'bash +c a',
    'bash -norc -noprofile -c a',
    'bash <<E\na\nb c\nE',
    `bash -s a <<'E'\nb\nE`,
    'bash <<-E\n\tcat <<F\n\ta\n\tF\n\tb\n\tE',
    `bash <<<'a; b'`,
    'bash <<<a <<<b',
    'bash -c a <<<b',
    'source /dev/stdin <<<a',
    `bash -c "bash -c 'eval \\"a; b\\"'"`,
  ],
  dash: ['dash -c a b', 'dash -cs a <<<b'],
  zsh: ['zsh -fc a b'],
  ksh: ['ksh -c a b'],
  mksh: ['mksh -c a b'],
  busybox: ['busybox env a b', 'busybox sh -c a'],
  env: [
    'env A=1 a b',
    'env -u a b',
    'env -vua -C . b',
    'env --unset a -- b',
    'env --unset=a --default-signal b',
    'env - PATH=. a',
    `env 'x y=1' a`,
    `env -S 'a b' c`,
    `env -S'-u a A="1 b"' c`,
    `env -S 'A=1\\_a'`,
    `env -S '# a' b`,
    `env -S 'A=1 \\c a' b`,
    `env -S "A='\\\\' a' b"`,
    'env bash <<<a',
  ],
  nice: ['nice a', 'nice -n 1 a', 'nice -5 a', 'nice --adjustment 1 a b'],
  nohup: ['nohup a b', 'nohup -- a'],
  time: ['\\time -f a -o b c', 'env time -p a'],
  timeout: ['timeout 60 a b', 'timeout -k 60 -s TERM --foreground 60 a'],
  stdbuf: ['stdbuf -oL -e 0 a b'],
  setsid: ['setsid -w a b'],
  ionice: ['ionice -t -c 3 a b'],
  prlimit: ['prlimit --nofile=100 -c0 a b'],
  chrt: ['chrt -o 0 a b'],
  setpriv: ['setpriv --nnp --pdeathsig keep a b'],
  flock: ['flock a b c', `flock -w 60 a -c 'b; c'`],
  xargs: [
    'xargs a b',
    'xargs -E a b',
    'xargs -e a b',
    'xargs -rn1 -P 1 a',
    'xargs -I c a c',
    'xargs -l a',
    'xargs -d a b',
  ],
  find: [
    'find log -exec a b \\;',
    'find log -exec a {} + -exec b {} +',
    'find log -exec a + -exec b \\;',
    'find log ! -name -exec -execdir a \\;',
    `find log -exec sh -c 'a "$1"; b' c {} \\;`,
  ],
};

describe.skipIf(lacks('bash'))('the probes that are reported are those that start', () => {
  for (const [tool, lines] of Object.entries(LINES)) {
    test.skipIf(lacks(tool)).each(lines)('%j', (line) => {
      const found = invocations(line);
      expect(found.filter(({ kind }) => kind === 'dynamic')).toEqual([]);
      expect(found.map(({ name }) => name).filter((name) => PROBES.includes(name))).toEqual(started(line));
    });
  }
});
