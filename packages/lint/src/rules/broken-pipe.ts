import type { Node, SimpleCommand } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';
import { programOf, setOf } from '../queries/commands.js';

/** Programs that go on writing for long. */
const WRITE_MUCH = setOf('yes seq find');

export const brokenPipe: Rule = {
  summary: 'A long output that is cut off by `head` or `grep -q` under `pipefail`, which makes the pipeline fail.',
  reason:
    'Once the reader has left, the writer is killed by SIGPIPE, and `pipefail` takes that for a failure. It depends on ' +
    'timing, so it strikes only at times. Let the reader take all of it, as `sed -n 1p` does.',
  severity: 'warning',
  category: 'suspicious',
  check(tree, report) {
    for (const pipeline of tree.all('Pipeline')) {
      const [writer] = pipeline.commands;
      const reader = pipeline.commands.slice(1).find(leavesEarly);
      if (writer?.type !== 'SimpleCommand' || !reader || !writesMuch(writer)) continue;
      // The status of a substitution is that of the assignment around it.
      const parent = tree.parentOf(pipeline);
      const owner =
        parent?.type === 'CommandSubstitution'
          ? [...tree.ancestorsOf(parent)].find((node) => node.type === 'SimpleCommand')
          : pipeline;
      if (!owner || (owner.type === 'SimpleCommand' && owner.words.length > 0) || parent?.type === 'AndOr') continue;
      const counts = tree.stateAt(owner).stopsOnFailure.always || (owner === pipeline && tree.stateAt(owner).isTested);
      if (counts && tree.stateAt(pipeline).option('pipefail').always) {
        report(
          reader,
          `this stops reading early, so \`${programOf(writer)}\` may be killed and \`pipefail\` fails the pipeline`,
        );
      }
    }
  },
  examples: {
    bad: ['set -eo pipefail\nfirst=$(find . | head -n 1)', 'set -o pipefail\nif git log | grep -q fix; then :; fi'],
    good: [
      'set -eo pipefail\nfirst=$(find . | sed -n 1p)',
      'set -e\nfirst=$(find . | head -n 1)',
      'set -eo pipefail\nfind . | head || true',
    ],
  },
};

function leavesEarly(stage: Node): boolean {
  const program = stage.type === 'SimpleCommand' ? programOf(stage) : undefined;
  const isQuiet =
    stage.type === 'SimpleCommand' && stage.words.some((word) => /^-[a-zA-Z]*q/.test(knownText(word) ?? ''));
  return program === 'head' || (program === 'grep' && isQuiet);
}

function writesMuch(writer: SimpleCommand): boolean {
  const texts = [...writer.words, ...writer.redirects.map(({ target }) => target)].map((word) => knownText(word) ?? '');
  return (
    WRITE_MUCH.has(texts[0]) ||
    texts.includes('/dev/urandom') ||
    (texts[0] === 'git' && texts[1] === 'log' && !texts.some((text) => /^-(?:n|\d)/.test(text)))
  );
}
