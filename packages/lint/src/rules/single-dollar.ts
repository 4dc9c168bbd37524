import { addTo, byPosition, lastStartingBy, SpanSet } from '@quahog/excerpts';
import type { Hole } from '@quahog/hosts';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { writtenAt } from '../queries/layout.js';

const service = (script: string) => `services:\n  app:\n    command: sh -c '${script}'\n`;

export const singleDollar: Rule = {
  summary: 'A single `$` in a Compose file or a Makefile, for a variable that the script itself sets.',
  reason:
    'Compose and Make fill in `$name` before the shell starts, usually with nothing. The shell never sees the ' +
    'variable. `$$name` passes one `$` on to it. In Compose, a name in capitals is a warning, because `.env` may set ' +
    'it too.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const {
      host,
      snippet: { holes = [] },
    } = tree;
    if (host !== 'compose' && host !== 'makefile') return;
    const byName = new Map<string, Hole[]>();
    for (const hole of holes) addTo(byName, variableAt(tree, hole) ?? '', hole);
    byName.delete('');
    const literals = byName.size > 0 ? tree.all('Literal').toSorted(byPosition) : [];
    for (const [name, hole] of [...byName].flatMap(([name, own]) =>
      isPassedOn(tree, name, own) ? [] : own.map((hole) => [name, hole] as const),
    )) {
      const literal = literals[lastStartingBy(literals, hole.start)];
      if (
        !literal ||
        !tree
          .stateAt(literal)
          .definitionsOf(name)
          .some(({ node }) => node)
      )
        continue;
      const program = host === 'compose' ? 'Compose' : 'Make';
      const message = `${program} fills this in before the script sets \`${name}\`; write \`$$${name}\``;
      report(hole, message, undefined, { isDoubtful: host === 'compose' && !/[a-z]/.test(name) });
    }
  },
  examples: {
    file: 'compose.yaml',
    bad: ['for f in *.sql; do load "$f"; done', 'n=0; echo "${n}"', 'read -r LINE; echo "$LINE"'].map(service),
    good: ['for f in *.sql; do load "$$f"; done', 'serve "$PORT"', 'export PATH=$PATH:/app; echo "$PATH"'].map(service),
  },
};

/** `PORT=${PORT:-80}` hands the host's value to the script, so the other uses may well mean that one. */
function isPassedOn(tree: Tree, name: string, holes: readonly Hole[]): boolean {
  const filledIn = new SpanSet(holes);
  return tree.model.definitionsOf(name).some(({ kind, node }) => kind === 'text' && node && filledIn.overlaps(node));
}

/** The shell variable that a hole would be if the host left it alone. */
function variableAt(tree: Tree, hole: Hole): string | undefined {
  if (hole.variable !== undefined) return hole.variable;
  // Make reads `$file` as `$f` and `ile`.
  const word = /^\w*/.exec(tree.text.slice(hole.end, hole.end + 64))?.[0];
  const [, letter, braced] = /^\$(?:([A-Za-z_])|\{([A-Za-z_]\w*)(?:\}$|:?-))/.exec(writtenAt(tree, hole)) ?? [];
  if (letter) return letter + word;
  return braced !== undefined && (tree.snippet.origin?.host === 'compose' || !/[A-Z]/.test(braced))
    ? braced
    : undefined;
}
