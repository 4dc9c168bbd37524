import { untrustedPathIn } from '../analysis/expressions.js';
import type { Rule } from '../engine/rule.js';

const step = (run: string) => `runs:\n  steps:\n    - shell: bash\n      run: |\n        ${run}\n`;

export const untrustedExpression: Rule = {
  summary: 'A `${{ … }}` that pastes text from an outsider into a workflow step, where it runs as code.',
  severity: 'error',
  runners: ['bash', 'sh', 'ash', 'unknown'],
  host: 'github-actions',
  checkText({ excerpt, holes = [] }, report) {
    for (const hole of holes) {
      const path = untrustedPathIn(excerpt.text.slice(hole.start + '${{'.length, hole.end - '}}'.length));
      if (path)
        report(hole, `an outsider chooses \`${path}\`, and no quotes here can hold it; pass it through \`env\``);
    }
  },
  examples: {
    file: 'action.yml',
    bad: [
      'echo "${{ github.event.issue.title }}"',
      'git checkout ${{ github.head_ref || github.ref }}',
      "echo '${{ github.event.commits[0]['message'] }}'",
      "echo '${{ toJSON(github.event) }}'",
      "echo ${{ format('}} {0}', GitHub.event.comment.body) }}",
    ].map(step),
    good: [
      'echo "$TITLE"',
      'echo ${{ github.event.issue.number }} ${{ github.event.pull_request.head.sha }}',
      "echo ${{ contains(github.event.issue.title, 'bug') }} ${{ github.head_ref == 'main' }}",
      "echo ${{ github.head_ref && 'pull' || 'push' }} ${{ 'github.head_ref' }}",
    ].map(step),
  },
};
