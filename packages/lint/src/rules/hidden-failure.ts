import type { Node, SimpleCommand } from '@quahog/lexer';
import { isListed } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { innermostWordsOf, programNamedBy, programOf, setOf } from '../queries/commands.js';
import { hidesErrors } from '../queries/named-commands.js';
import { neighbourOf, statusReadAfter } from '../queries/neighbours.js';
import { usesOf } from '../queries/uses.js';

/** Programs whose failure means that the work was not done. */
const DO_WORK = setOf('cp mv curl wget tar unzip make cmake cargo go npm pnpm yarn pytest pip apt-get sh bash');

/** The kinds of file in which the status of a command decides whether a build passes. */
const BUILDS = setOf('makefile github-actions');

export const hiddenFailure: Rule = {
  summary: 'A failure that a script goes on after, although it should stop on errors.',
  reason:
    '`set -e` ignores a failure before `&&`. Without `pipefail`, `command | tee log` has the status of `tee`. A ' +
    '`RUN` with a here-document fails only if its last command does, unless it starts with `set -e`.',
  severity: 'warning',
  category: 'suspicious',
  check(tree, report) {
    for (const chain of tree.all('AndOr')) {
      const [first] = chain.commands;
      if (
        !doesWork(first) ||
        chain.operators.includes('||') ||
        !neighbourOf(tree, chain, 1) ||
        statusReadAfter(tree, chain)
      )
        continue;
      if (tree.stateAt(chain).stopsOnFailure.always)
        report(first, '`set -e` ignores a failure before `&&`, so the script goes on; give each command its own line');
    }
    for (const pipeline of BUILDS.has(tree.host) ? tree.all('Pipeline') : []) {
      const [first, last] = pipeline.commands.slice(-2);
      if (!doesWork(first) || last?.type !== 'SimpleCommand' || programOf(last) !== 'tee') continue;
      const { sometimes, isUnknown } = tree.stateAt(pipeline).option('pipefail');
      if (sometimes || isUnknown || usesOf(tree, 'PIPESTATUS').length > 0 || tree.snippet.shell.isGuessed) continue;
      report(last, 'the status is that of `tee`, so a failure before it goes unnoticed; turn `pipefail` on');
    }
    const steps = tree.host === 'dockerfile' && !tree.snippet.origin?.isNested ? tree.script.body.slice(0, -1) : [];
    const unchecked = steps.find((step) => doesWork(step) && tree.text[step.end] === '\n' && isUnchecked(tree, step));
    if (unchecked) report(unchecked, 'if this fails, the build goes on; start the here-document with `set -e`');
  },
  examples: {
    file: 'Dockerfile',
    bad: [
      'FROM debian\nRUN <<END\n./configure\nmake install\nEND\n',
      'FROM debian\nRUN set -e; curl -fO "$URL" && chmod +x tool; echo installed\n',
    ],
    good: [
      'FROM debian\nRUN <<END\nset -e\n./configure\nmake install\nEND\n',
      'FROM debian\nRUN set -e; [ -f tool ] && chmod +x tool; echo installed\n',
      'FROM debian\nRUN set -e; curl -fO "$URL" && chmod +x tool\n',
    ],
  },
};

function doesWork(statement: Node | undefined): statement is SimpleCommand {
  if (statement?.type !== 'SimpleCommand' || hidesErrors(statement)) return false;
  const [name, task] = innermostWordsOf(statement);
  if (isListed('update clean', knownText(task) ?? '')) return false;
  return DO_WORK.has(programNamedBy(name)) || knownText(name)?.startsWith('./') === true;
}

function isUnchecked(tree: Tree, statement: Node): boolean {
  const { sometimes, isUnknown } = tree.stateAt(statement).stopsOnFailure;
  return !sometimes && !isUnknown && !statusReadAfter(tree, statement);
}
