// Runs the examples in the manual against the built package.
//
// A `js` block is a module. In it, `expression; // => value` and `expression; // throws code` are assertions.
// In a `console` block each `$ ` line is a command, and the lines after it are its output.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { inScratchFolder, lacks } from './support/programs.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  'bench/repositories.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function blocksOf(text, language) {
  return [...text.matchAll(/^(`{3,})(\w*)\n([^]*?)^\1$/gm)]
    .filter((match) => match[2] === language)
    .map((match) => ({ line: text.slice(0, match.index).split('\n').length, code: match[3] }));
}

function withAssertions(code) {
  const asserted = code
    .replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1assert$.deepEqual($2, $3);')
    .replace(
      /^( *)(.+); \/\/ throws (\S+)$/gm,
      "$1assert$.throws(() => $2, (error) => [error.code, error.name].includes('$3'));",
    );
  expect(asserted, 'an assertion must fit on one line').not.toMatch(/; \/\/ (?:=>|throws) /);
  return `import assert$ from 'node:assert/strict';\n${asserted}`;
}

function transcriptOf(code) {
  return inScratchFolder((bin) => {
    symlinkSync(join(ROOT, 'dist/cli.cjs'), join(bin, 'quahog'));
    const env = { PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter) };
    const commands = code.split('\n').filter((line) => line.startsWith('$ '));
    return inScratchFolder((cwd) => {
      const outputOf = (line) =>
        spawnSync('bash', ['-c', `exec 2>&1; ${line.slice(2)}`], { cwd, env, input: '' }).stdout;
      return commands.map((line) => `${line}\n${outputOf(line)}`).join('');
    });
  });
}

const withoutCode = (text) => text.replace(/(`+)[^]*?\1/g, '');

/** GitHub's anchor for each heading. */
function anchorsOf(text) {
  const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

const withoutBash = lacks('bash');

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(ROOT, page), 'utf8');

  test.each(blocksOf(text, 'js'))('the example at line $line', ({ code }) => {
    const { status, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', withAssertions(code)], {
      cwd: ROOT,
    });
    expect(status, String(stderr)).toBe(0);
  });

  test.skipIf(withoutBash).each(blocksOf(text, 'console'))('the commands at line $line', ({ code }) => {
    expect(transcriptOf(code)).toBe(code);
  });

  test('its links lead to files and headings', () => {
    const links = [...withoutCode(text).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?/g)];
    const broken = links.filter(([, file, anchor]) => {
      const path = file === '' ? join(ROOT, page) : join(ROOT, dirname(page), file);
      return !existsSync(path) || (anchor !== undefined && !anchorsOf(readFileSync(path, 'utf8')).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
