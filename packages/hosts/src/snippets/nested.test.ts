import { applyEdits, insert, wholeText } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import { describe, expect, test } from 'vitest';
import { nestedSnippets } from './nested.js';

const nested = (text, runner = 'bash', start = {}) =>
  nestedSnippets({ excerpt: wholeText(text), shell: { runner }, start });

describe('nestedSnippets', () => {
  test.each([
    [`sudo bash -c "a $b"`, 'bash', [[`a ${HOLE}`, 'bash', false]]],
    [`sh -c a`, 'ash', [['a', 'ash', false]]],
    [`sh -c a`, 'bash', [['a', 'sh', true]]],
    [`docker run x sh -c a`, 'ash', [['a', 'sh', true]]],
    [`chroot /mnt sh -c a`, 'ash', [['a', 'sh', true]]],
    [`concurrently a`, 'sh', [['a', 'bash', true]]],
    [`eval 'bash -c a'; zsh -c b`, 'bash', [['a', 'bash', false]]],
    [`bash -c a; fi`, 'bash', []],
  ])('%j under %s', (text, runner, expected) => {
    const found = nested(text, runner);
    expect(found.map((each) => [each.excerpt.text, each.shell.runner, each.shell.isGuessed ?? false])).toEqual(
      expected,
    );
  });

  test("the options are the new shell's own", () => {
    const found = nested('sh -c a -e; bash -eo pipefail -c b', 'bash', { options: ['errexit'] });
    expect(found).toMatchObject([
      { origin: { isNested: true }, start: { options: [] } },
      { start: { options: ['errexit', 'pipefail'] } },
    ]);
  });

  test('an edit is quoted for every level', () => {
    const text = `sh -c "bash -c 'a'"\r\n`;
    const [, { excerpt }] = nested(text);
    expect(applyEdits(text, excerpt.write([insert(1, ' "$b"')]))).toBe(`sh -c "bash -c 'a \\"\\$b\\"'"\r\n`);
  });
});
