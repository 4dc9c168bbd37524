import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lint, lintFile } from '../index.js';
import { RULE_NAMES, RULES } from './index.js';

const page = readFileSync(new URL('../../../../docs/rules.md', import.meta.url), 'utf8');
const sections = new Map(
  page
    .split(/^## /m)
    .slice(1)
    .map((section) => [section.split('\n')[0], section]),
);

test('docs/rules.md has every rule, and no other', () => expect([...sections.keys()]).toEqual(RULE_NAMES));

test.each(Object.entries(RULES))('docs/rules.md is right about %s', (name, { severity, shellcheck, examples }) => {
  const options = { rules: { [name]: 'error' }, ...(name.startsWith('sh-') && { shell: 'sh' }) };
  const block = /```\w+\n(?:#|\/\/) Bad\n([^]*?)(?:#|\/\/) Good\n([^]*?)```/.exec(
    sections.get(name).replaceAll('␍', '\r'),
  );
  const [bad, good] = block.slice(1).map((code) => {
    return examples.file ? lintFile(code, examples.file, options) : lint(code, options);
  });
  expect(bad.map(({ rule }) => rule)).toEqual([name]);
  expect(good).toEqual([]);

  const { fix } = bad[0];
  const row = page.split('\n').find((line) => line.startsWith(`| [\`${name}\`]`));
  const cells = row
    .split('|')
    .slice(2, -1)
    .map((cell) => cell.trim());
  expect(cells).toEqual([severity, fix ? (fix.safe ? 'safe' : 'unsafe') : 'none', shellcheck ? `SC${shellcheck}` : '']);
});
