// A safe fix changes neither the arguments that programs get nor the status, in the program that runs the file.
import { fixFile } from '@quahog/lint';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacksBun, lacksTool, standInFolder } from '../support/host-tools.js';
import { lacks } from '../support/programs.js';

const numRuns = Number(process.env.QUAHOG_FUZZ_RUNS ?? 60);
const { run, write, yarn, bun } = standInFolder();
write('lib', 'p sourced\n');

const PLAIN_WORDS = ['a', '"b"', "'c'", '"-e"', '"d e"', '$A', '"$A"', '"$E"', "'f\\tg'", '\\$A', '"h\\"i"', "'#'"];
const inBackquotes = (command) => `\`${command.replace(/[\\`]/g, '\\$&')}\``;

const { command: simple } = fc.letrec((tie) => ({
  word: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...PLAIN_WORDS),
    fc.constantFrom(...PLAIN_WORDS),
    fc
      .tuple(
        tie('command'),
        fc.constantFrom('%', '"%"', 'j%k', '"l %"'),
        fc.constantFrom(inBackquotes, (c) => `$(${c})`),
      )
      .map(([inner, frame, substitute]) => frame.replace('%', () => substitute(inner))),
  ),
  command: fc
    .tuple(fc.constantFrom('p', 'p', 'echo', 'B="m" p'), fc.array(tie('word'), { minLength: 1, maxLength: 3 }))
    .map(([name, words]) => [name, ...words].join(' ')),
}));

const listOf = (command) =>
  fc
    .array(fc.tuple(command, fc.constantFrom('; ', ' && ', ' || ')), { minLength: 1, maxLength: 2 })
    .map((parts) => parts.flat().slice(0, -1).join(''));

const portable = listOf(fc.oneof({ arbitrary: simple, weight: 5 }, fc.constantFrom('false', 'B=`false`', '(p "n")')));

/** Each of these has a safe fix after which dash runs it as Bash does. */
const BASHISMS = ['[ "$A" == "x y" ]', 'test a == b', 'source ./lib', 'function f { p "o"; }; f', "trap 'p q' SIGINT"];

const fixed = (text, path, options) =>
  fixFile(text, path, { rules: { 'needless-quotes': 'warning' }, ...options }).output;
const inScript = (shell, line) => fixed(`#!/bin/${shell}\n${line}\n`, 'a.sh');
const inPackage = (scriptShell, line) =>
  JSON.parse(fixed(JSON.stringify({ scripts: { a: line } }), 'package.json', { scriptShell })).scripts.a;
const make = (text) => run('make', ['-s', '-r', '-f', '-'], text);

/** `versionsOf` gives a text before and after its fixes. */
async function check(lines, versionsOf, runBefore, runAfter = runBefore) {
  let changed = 0;
  const property = fc.asyncProperty(lines, async (line) => {
    const [before, after] = versionsOf(line);
    if (before === after) return;
    changed++;
    expect(await runAfter(after), after).toEqual(await runBefore(before));
  });
  await fc.assert(property, { numRuns });
  expect(changed).toBeGreaterThan(numRuns / 8);
}

describe('safe fixes keep the arguments and the status', () => {
  const [dash, bash] = ['dash', 'bash'].map((shell) => (script) => run(shell, ['-c', script]));
  const asScript = (shell) => (line) => [`#!/bin/${shell}\n${line}\n`, inScript(shell, line)];
  const asMakefile = (frame) => (line) => {
    const text = frame.replace('%', () => line.replaceAll('$', () => '$$'));
    return [text, fixed(text, 'Makefile')];
  };

  test.skipIf(lacks('dash'))('in dash', () => check(portable, asScript('sh'), dash));
  test.skipIf(lacks('bash'))('in Bash', () => check(portable, asScript('bash'), bash));
  test.skipIf(lacks('dash') || lacks('bash'))('from Bash to dash', () =>
    check(listOf(fc.constantFrom(...BASHISMS)), asScript('sh'), bash, dash),
  );
  test.skipIf(lacks('make'))('in a recipe', () => check(portable, asMakefile('all:\n\t%\n'), make));
  test.skipIf(lacks('make'))("in Make's shell function", () =>
    check(portable, asMakefile('$(info $(shell %) $(.SHELLSTATUS))\nall:;\n'), make),
  );
  test.skipIf(lacksTool('@yarnpkg/shell'))("in Yarn's shell", () =>
    check(portable, (line) => [line, inPackage('yarn', line)], yarn),
  );
  test.skipIf(lacksBun())("in Bun's shell", () => check(portable, (line) => [line, inPackage('bun-shell', line)], bun));
});
