import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { inProject } from './project.js';
import { CLI } from './run.js';

const DRIVER = fileURLToPath(new URL('lsp.lua', import.meta.url));

const known = { file: 'web/Dockerfile', rule: 'backquotes', text: '`b`', context: 'RUN a=`b`', count: 1 };
const FILES = {
  'package.json': '{}\n',
  'web/Dockerfile': 'FROM debian\r\nRUN a=`b`\r\nRUN c=`d`\r\n',
  'compose.yml': 'services:\n  a: [\n',
  'notes.txt': 'rm $1\n',
  'quahog-baseline.json': JSON.stringify({ version: 1, findings: [known] }),
  'plugin.mjs': "export const rules = { noisy: { check: () => console.log('this must not reach the protocol') } };",
};

test.skipIf(lacks('nvim'))(
  'Neovim gets findings and fixes as it types, with changing settings',
  { timeout: 120_000 },
  () => {
    const { stdout } = inProject(FILES, (_, cwd) => {
      const env = { PATH: process.env.PATH, HOME: cwd, NODE: process.execPath, CLI, DRIVER };
      const args = ['--headless', '--clean', '-n', '-c', 'lua dofile(vim.env.DRIVER)'];
      return spawnSync('nvim', args, { cwd, env, input: '', timeout: 100_000 });
    });
    expect(JSON.parse(stdout)).toEqual({
      seen: {
        opened: [],
        'half typed': [expect.stringMatching(/^1:\d+ bad-file$/)],
        // Neovim counts bytes, so this shows that it understood the server's UTF-16 column.
        typed: [`1:${Buffer.byteLength('{ "scripts": { "😀": "pip install ')} version-redirect`],
        quickfix: [],
        'quickfix text': [expect.stringMatching(/^\{ "scripts": \{ "😀": "pip install (\\"|')a>=1\1" \} \}$/)],
        'with the baseline': ['3:6 backquotes'],
        'new baseline': ['2:6 backquotes', '3:6 backquotes'],
        'new config': [],
        'broken config': ['2:6 backquotes', '3:6 backquotes'],
        'source.fixAll': [],
        'source.fixAll text': ['FROM debian', 'RUN a=$(b)', 'RUN c=$(d)'],
        'half typed YAML': [expect.stringMatching(/ bad-file$/)],
        'no host': [],
      },
      messages: [expect.stringContaining('quahog.config.json:1:12: "rules" must be an object')],
    });
  },
);
