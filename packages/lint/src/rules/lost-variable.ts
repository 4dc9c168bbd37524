import { valuesLeftBy, type FileKind } from '@quahog/hosts';
import { linesWrittenTo, type Reference } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { isInCapitals, isWellKnownVariable, mayBeSetByImage } from '../hints/environment.js';
import { programOf } from '../queries/commands.js';
import { earlierStepsOf } from '../queries/earlier-steps.js';
import { isGuarded } from '../queries/uses.js';
import { isGivenByHost, rangeOf, readsOf } from '../queries/variables.js';

const STEPS: Partial<Record<FileKind, { name: string; advice: string }>> = {
  'github-actions': { name: 'step', advice: 'write it to `$GITHUB_ENV`' },
  dockerfile: { name: '`RUN`', advice: 'use `ENV`, or join the two' },
  makefile: { name: 'recipe line', advice: 'join the lines with `&& \\`' },
};

export const lostVariable: Rule = {
  summary:
    'A variable that is read where its value no longer exists: after a pipeline, in a later step, or in another stage.',
  reason:
    'Each command of a pipeline has a subshell. Each workflow step, `RUN` and recipe line has a shell of its own. What ' +
    'one of them assigns is gone when it ends. An `ARG` reaches only the `RUN`s of the stage that declares it.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const [name, reads] of readsOf(tree)) {
      const isLostInPipeline = tree.model.definitionsOf(name).some(({ kind }) => kind === 'lost');
      const lost = isLostInPipeline ? reads.find((read) => missesPipelineValue(tree, read)) : undefined;
      if (lost) {
        const message = `\`${name}\` was set in a subshell of a pipeline, so that value is gone; feed the command with a redirect`;
        report(rangeOf(lost), message, undefined, { isDoubtful: mayBeSetUnseen(tree, lost) });
      } else if (reads[0] && !isGivenByHost(tree, name)) checkOutside(tree, reads[0], report);
    }
  },
  examples: {
    file: 'Dockerfile',
    bad: [
      'FROM debian\nRUN n=0; ls | while read -r file; do n=$((n + 1)); done; echo "$n"\n',
      'FROM debian\nRUN export TAG=v1\nRUN fetch "$TAG"\n',
      'ARG TAG=v1\nFROM debian\nRUN fetch "$TAG"\n',
      'FROM debian\nRUN fetch "$TARGETARCH"\n',
      'FROM debian\nARG MODE=fast\nCMD serve "$MODE"\n',
    ],
    good: [
      'FROM debian\nRUN n=0; for file in *; do n=$((n + 1)); done; echo "$n"\n',
      'FROM debian\nRUN ls | { n=1; echo "$n"; }\n',
      'FROM debian\nRUN file=a; ls | while read -r file; do :; done; cat "$file"\n',
      'FROM debian\nENV TAG=v1\nRUN export TAG=v2\nRUN fetch "$TAG"\n',
      'FROM debian\nRUN TAG=v1\nRUN . ./settings; fetch "$TAG"\n',
      'ARG TAG=v1\nFROM debian\nARG TAG\nRUN fetch "$TAG"\n',
      'FROM debian AS base\nENV MODE=fast\nFROM base\nARG MODE\nCMD serve "$MODE"\n',
      'ARG NODE_VERSION=22\nFROM node:$NODE_VERSION\nRUN echo "$NODE_VERSION"\n',
    ],
  },
};

function missesPipelineValue(tree: Tree, { name, node }: Reference): boolean {
  const definitions = tree.stateAt(node).definitionsOf(name);
  const hasOwnValue = definitions.some(({ kind, node: by }) => by && kind !== 'lost' && kind !== 'unset');
  return definitions.some(({ kind, node: by }) => {
    if (kind !== 'lost' || !by || tree.orderOf(by) > tree.orderOf(node)) return false;
    // The variable of a loop in the pipeline only borrows the name, and so does one of a function that it calls.
    const isBorrowed = by.type === 'For' || (by.type === 'SimpleCommand' && tree.stateAt(by).isTested);
    const pipeline = [...tree.ancestorsOf(by)].find(({ type }) => type === 'Pipeline');
    return pipeline !== undefined && node.start >= pipeline.end && !(isBorrowed && hasOwnValue);
  });
}

function mayBeSetUnseen(tree: Tree, { name, node }: Reference): boolean {
  return tree
    .stateAt(node)
    .definitionsOf(name)
    .some(({ kind }) => kind === 'unknown');
}

/** For a variable that the script does not set itself. */
function checkOutside(tree: Tree, read: Reference, report: Report): void {
  const { name, node } = read;
  const why = tree.snippet.start?.whyMissing?.(name);
  const step = STEPS[tree.host];
  if ((!why && !step) || read.role === 'default' || isWellKnownVariable(name) || mayBeSetByImage(name)) return;
  if (
    tree
      .stateAt(node)
      .definitionsOf(name)
      .some(({ kind }) => kind !== 'start')
  )
    return;
  // An image that is not known may set any variable.
  const isDoubtful =
    isGuarded(tree, name) ||
    isOnlyRemoved(tree, read) ||
    (tree.host === 'dockerfile' && tree.snippet.shell.isGuessed && isInCapitals(name));
  if (why) return report(rangeOf(read), `\`${name}\` is empty here: ${why}`, undefined, { isDoubtful });

  const steps = earlierStepsOf(tree);
  if (!step || !steps.some(({ model }) => valuesLeftBy(model, name).length > 0)) return;
  const mayBeHandedOn = steps.some(({ model }) =>
    linesWrittenTo(model, 'GITHUB_ENV').some((line) => !/^(?:\w|$)/.test(line)),
  );
  const message = `an earlier ${step.name} sets \`${name}\`, but in a shell of its own; ${step.advice}`;
  if (!mayBeHandedOn) report(rangeOf(read), message, undefined, { isDoubtful });
}

/** `rm -rf "$dir"` does nothing if the variable is empty. It is mostly left over from a copied command. */
function isOnlyRemoved(tree: Tree, { name, node }: Reference): boolean {
  const word = [...tree.ancestorsOf(node)].find(({ type }) => type === 'Word');
  const command = tree.parentOf(word);
  if (!word || command?.type !== 'SimpleCommand' || programOf(command) !== 'rm') return false;
  return tree.sourceOf(word).replace(/["${}]/g, '') === name;
}
