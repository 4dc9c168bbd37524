import type { SimpleCommand, Span } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isUnconditional, keyOfScript, scriptsRunOnWindows } from '../repository/windows-scripts.js';
import { manifest } from './package-scripts.js';

type Found = [span: Span, problem: string];

const WORKFLOW = `jobs:
  build:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v6
      - run: npm run build
`;

export const failsOnWindows: Rule = {
  summary: 'A package script that cmd.exe cannot run, where a workflow runs it on Windows.',
  reason: `On Windows, npm, pnpm and Yarn 1 run scripts with cmd.exe, whatever the shell of the step. The rule follows the calls
from each GitHub workflow, so only the command and the server report it.

GitHub's runners have \`rm\`, \`cp\` and the like, so those are not reported. To check every script for any Windows
machine, turn on the \`windows-…\` rules.`,
  severity: 'error',
  category: 'correctness',
  host: 'package-json',
  runners: ['sh'],
  check(tree, report) {
    const { repository, snippet } = tree;
    const found = repository && firstProblemIn(tree);
    const workflow =
      found && repository.once(scriptsRunOnWindows).get(keyOfScript(repository.path, snippet.excerpt.text));
    if (workflow) report(found[0], `${workflow} runs this on Windows, where ${found[1]}`);
  },
  examples: {
    file: 'package.json',
    repository: { '.github/workflows/ci.yml': WORKFLOW },
    bad: ['NODE_ENV=production webpack', 'export CI=1 && tsc', 'tsc; webpack', 'tsc >/dev/null'].map(manifest),
    good: ['cross-env NODE_ENV=production webpack', 'rm -rf dist && tsc', 'CI=1 tsc || tsc'].map(manifest),
  },
};

function firstProblemIn(tree: Tree): Found | undefined {
  const [first, second] = tree.script.body;
  if (first && second && tree.text.slice(first.end, second.start).includes(';')) {
    return [{ start: first.end, end: second.start }, '`;` does not separate commands; write `&&`'];
  }
  return tree
    .all('SimpleCommand')
    .map((node) => (isUnconditional(tree, node) ? problemOf(node) : undefined))
    .find(Boolean);
}

function problemOf({ assignments: [assignment], words: [name], redirects }: SimpleCommand): Found | undefined {
  const setting = assignment ?? (knownText(name) === 'export' ? name : undefined);
  if (setting) return [setting, 'cmd.exe cannot set a variable this way; use a tool such as cross-env'];
  const discard = redirects.find(({ target }) => knownText(target) === '/dev/null');
  return discard && [discard, "there is no `/dev/null`; use the program's own option to be quiet"];
}
