import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { GShellError, parseArgv, quote, unquote } from '@quahog/compat/glib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { soup } from '../support/texts.js';

const askGlib = (texts) =>
  spawnSync('python3', [fileURLToPath(new URL('glib.py', import.meta.url))], {
    input: JSON.stringify(texts),
    maxBuffer: 2 ** 26,
  });

function outcome(run, text) {
  try {
    return run(text);
  } catch (error) {
    if (error instanceof GShellError) return { code: error.code };
    throw error;
  }
}

test.skipIf(lacks('GLib (through python3)', askGlib([]).status === 0))('the three functions agree with libglib', () => {
  const generated = fc.sample(soup([...'   \t\n\n\r\'\'""\\\\\\##$`|abé\ufeff'], 10), 20_000);
  const texts = ['', ' ', '#', 'a #', 'a\t#b', 'a\\ #b\nc', '"a\\\nb"', 'a\\', ...generated];
  const answers = JSON.parse(askGlib(texts).stdout);
  const results = texts.map((text, index) => ({
    text,
    theirs: answers[index],
    ours: [parseArgv, unquote, quote].map((run) => outcome(run, text)),
  }));
  expect(results.filter(({ ours, theirs }) => JSON.stringify(ours) !== JSON.stringify(theirs)).slice(0, 5)).toEqual([]);
});
