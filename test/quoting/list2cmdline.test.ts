import { execFileSync } from 'node:child_process';
import { join } from '@quahog/quote/quoting';
import { expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { everyAsciiCharacter, soup, unicode } from './samples.js';

const PYTHON = `
import json, subprocess, sys
json.dump([subprocess.list2cmdline(args) for args in json.load(sys.stdin.buffer)], sys.stdout)`;

test.skipIf(lacks('python3'))("the windows target writes what Python's subprocess.list2cmdline writes", () => {
  const values = ['', ...everyAsciiCharacter, ...soup([...'\\\\"" \t\nq%^'], 3000), ...unicode(100)];
  const commands = values.map((value) => ['C:\\Program Files\\q.exe', value, 'last']);
  const expected = JSON.parse(execFileSync('python3', ['-c', PYTHON], { input: JSON.stringify(commands) }));
  expect(commands.map((args) => join(args, { shell: 'windows' }))).toEqual(expected);
});
