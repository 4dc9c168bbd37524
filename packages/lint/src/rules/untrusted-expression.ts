import { SpanSet } from '@quahog/excerpts';
import { parseWorkflowExpression } from '@quahog/hosts';
import { isQuoting } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { UntrustedText } from '../workflow/expressions.js';

const step = (run: string) =>
  `runs:\n  using: composite\n  steps:\n    - shell: bash\n      run: |\n${run.replace(/^/gm, '        ')}\n`;
const withTitle = (run: string) => `${step(run)}      env:\n        TITLE: \${{ github.event.issue.title }}\n`;

export const untrustedExpression: Rule = {
  summary: 'A `${{ … }}` that pastes text from an outsider into a workflow step, where it runs as code.',
  reason:
    'GitHub Actions pastes the value into the script before any shell reads it. Whoever writes the title of an issue, ' +
    'a commit message or the name of a branch can then run commands. Put the value in `env` and read it as a shell ' +
    'variable. `${{ env.TITLE }}` is pasted too, so values are followed through `env`, `matrix` and the defaults of ' +
    '`inputs`, but not through the outputs of steps. A value that is only compared or tested is not reported, nor is ' +
    '`toJSON(…)` in a here-document with a quoted delimiter.',
  severity: 'error',
  category: 'suspicious',
  host: 'github-actions',
  holdsForAnyShell: true,
  checksBrokenText: true,
  check(tree, report) {
    const { excerpt, holes = [] } = tree.snippet;
    if (holes.length === 0) return;
    const untrusted = new UntrustedText(tree.snippet);
    const verbatim = verbatimTextOf(tree);
    for (const hole of holes) {
      const source = excerpt.text.slice(hole.start, hole.end);
      const expression = parseWorkflowExpression(source);
      const path = untrusted.pathIn(expression);
      // JSON has no line that is a bare word, so it cannot end a here-document.
      const isJson = expression.type === 'call' && expression.name === 'tojson';
      if (path === undefined || (isJson && verbatim.has(hole.start))) continue;
      const variable = /^\$\{\{\s*env\.(\w+)\s*\}\}$/i.exec(source)?.[1];
      const advice = variable ? `read \`${variable}\` as a shell variable` : 'pass it through `env`';
      report(hole, `an outsider chooses \`${path}\`, and quotes cannot make it safe here; ${advice}`);
    }
  },
  examples: {
    file: 'action.yml',
    bad: [
      step('echo "${{ github.event.issue.title }}"'),
      withTitle('echo "${{ env.TITLE }}"'),
      step('git checkout ${{ github.head_ref || github.ref }}'),
      step("echo '${{ github.event.commits[0]['message'] }}'"),
      step("echo '${{ toJSON(github.event) }}'"),
      step("echo ${{ format('}} {0}', GitHub.event.comment.body) }}"),
    ],
    good: [
      withTitle('echo "$TITLE"'),
      step('echo ${{ github.event.issue.number }} ${{ github.event.pull_request.head.sha }}'),
      step("echo ${{ contains(github.event.issue.title, 'bug') }} ${{ github.head_ref == 'main' }}"),
      step("echo ${{ github.head_ref && 'pull' || 'push' }} ${{ 'github.head_ref' }}"),
      step("cat <<'END'\n${{ toJSON(github.event) }}\nEND"),
    ],
  },
};

function verbatimTextOf(tree: Tree): SpanSet {
  const quoted = tree.all('Redirect').filter(({ target }) => target.parts.some(isQuoting));
  return new SpanSet(quoted.flatMap(({ hereDocument }) => hereDocument ?? []));
}
