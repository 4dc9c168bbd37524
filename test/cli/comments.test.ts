import { expect, test } from 'vitest';
import { lintIn } from './project.js';

test('a disable comment that names no known rule gets a notice, which fails nothing', () => {
  const text =
    'true # quahog disable=backqoutes\ntrue # quahog disable=backquotes,SC2086\ntrue # shellcheck disable=x\n';
  expect(lintIn({ 'a.sh': text })).toMatchObject({
    status: 0,
    stderr: 'quahog: notice: a.sh:1: there is no rule named "backqoutes"; did you mean backquotes?\n',
  });
});
