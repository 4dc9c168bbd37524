import { expect, test } from 'vitest';
import { lintFile } from '../index.js';

/** The path that the finding on a step names, if there is a finding. */
function pathIn(expression, job = '') {
  const step = JSON.stringify(`echo "\${{ ${expression} }}"`);
  const findings = lintFile(`jobs:\n  a:\n${job}    steps:\n      - run: ${step}\n`, '.github/workflows/a.yml');
  return findings.map(({ message }) => /`(.*?)`/.exec(message)[1]).join();
}

test.each([
  ['github.event.changes.body.from', 'github.event.changes.body.from'],
  ['github.event.merge_group.head_ref', 'github.event.merge_group.head_ref'],
  ["github['event'].Pages[0].page_name", 'github.event.pages.*.page_name'],
  ['github.event.commits[matrix.index].author.name', 'github.event.commits.*.author.name'],
  ["join(github.event.commits.*.message, ' ')", 'github.event.commits.*.message'],
  ['github.event.*.title', 'github.event.issue.title'],
  ['(github.event.review || github.event.comment).body', 'github.event.review.body'],
  ["github.ref == 'a' && github.head_ref || 'b'", 'github.head_ref'],
  ['fromJSON(github.event.issue.body).name', 'github.event.issue.body'],
  ['toJSON(github)', 'github'],
  ['toJSON(github.event.workflow_run.pull_requests)', 'github.event.workflow_run.pull_requests'],
  ["case(github.ref == 'a', 'b', github.head_ref)", 'github.head_ref'],
])('%s pastes %s', (expression, path) => expect(pathIn(expression)).toBe(path));

test.each([
  "(github.head_ref || github.ref_name) != 'main'",
  "format('{0}', github.head_ref) == 'a'",
  '!github.event.issue.body',
  '!(github.event.issue.body || github.head_ref)',
  "github.head_ref && 'pull'",
  "toJSON(contains(github.event.issue.title, 'a'))",
  'toJSON(github.event.pull_request.number)',
  'fromJSON(vars.TARGETS)[github.head_ref]',
  "case(github.head_ref, 'a', 'b')",
  'github.event.issue',
  'steps.github.head_ref',
  `${'('.repeat(5000)}a`,
])('%.60s pastes nothing that is untrusted', (expression) => expect(pathIn(expression)).toBe(''));

test('values are followed through env and the matrix, and a cycle ends', () => {
  const job = `    strategy:
      matrix:
        ref: ['\${{ github.head_ref }}']
    env:
      REF: refs/\${{ matrix.ref }}
      IS_MAIN: \${{ github.head_ref == 'main' }}
      SELF: \${{ env.SELF }}
`;
  const paths = ['env.ref', "env['REF']", 'env.IS_MAIN', 'env.SELF', 'env.OTHER'].map((name) => pathIn(name, job));
  expect(paths).toEqual(['github.head_ref', 'github.head_ref', '', '', '']);
});
