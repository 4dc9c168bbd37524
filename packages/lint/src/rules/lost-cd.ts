import type { FileKind } from '@quahog/hosts';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { isExistingFolder } from '../hints/paths.js';
import { programOf } from '../queries/commands.js';
import { earlierStepsOf } from '../queries/earlier-steps.js';
import { commandsNamed } from '../queries/named-commands.js';

const ADVICE: Partial<Record<FileKind, string>> = {
  'github-actions': 'give this step a `working-directory`',
  dockerfile: 'use `WORKDIR`',
  makefile: 'join the lines with `&& \\`',
};

export const lostCd: Rule = {
  summary: 'A `cd` that was meant for the next workflow step, `RUN` or recipe line.',
  reason: 'Each of them has a shell of its own, which starts in the old folder again.',
  severity: 'warning',
  category: ['suspicious', 'correctness'],
  check(tree, report) {
    const [previous] = earlierStepsOf(tree);
    const [first] = tree.all('SimpleCommand');
    const moves = previous ? commandsNamed(previous, ['cd']) : [];
    const move = moves.at(-1);
    if (!previous || !first || !move || programOf(first) === 'cd' || previous.script.errors.length > 0) return;
    const [folder] = move.args;
    const lasts = previous.model.end.definitionsOf('PWD').some(({ node }) => node === move.node);
    if (!folder || !lasts || isExistingFolder(previous, folder)) return;

    const commands = previous.all('SimpleCommand');
    const isUnused = commands.at(-1) === move.node && moves.length === 1;
    const isCutOff = tree.host === 'makefile' && indentOf(tree) > indentOf(previous) && previous.text.includes('\n');
    if (!isUnused && !isCutOff) return;
    const category = tree.host === 'makefile' && (isCutOff || commands.length === 1) ? 'correctness' : 'suspicious';
    report(
      first.words[0] ?? first,
      `the \`cd\` above has ended with its shell, so this runs in the old folder; ${ADVICE[tree.host]}`,
      undefined,
      { category },
    );
  },
  examples: {
    file: 'Makefile',
    bad: ['site:\n\tcd docs\n\tmkdocs build\n', 'site:\n\tcd docs && \\\n\t\tmkdocs build\n\t\tls site\n'],
    good: [
      'site:\n\tcd docs && mkdocs build\n\tls docs/site\n',
      'site:\n\tcd docs && mkdocs build && cd ..\n\tls\n',
      '.ONESHELL:\nsite:\n\tcd docs\n\tmkdocs build\n',
    ],
  },
};

/** How many blanks the line starts with on which a snippet starts. */
function indentOf({ file, locate }: Tree): number {
  const { start } = locate({ start: 0, end: 0 });
  return file.slice(file.lastIndexOf('\n', start) + 1, start + 1).search(/\S|$/);
}
