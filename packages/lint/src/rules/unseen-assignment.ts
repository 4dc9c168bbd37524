import { removeQuotes, type Assignment, type Node, type SimpleCommand, type WordPart } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';

export const unseenAssignment: Rule = {
  summary: 'An assignment before a command whose own arguments use the variable, and so get its old value.',
  reason: `In \`PORT=80 serve --port "$PORT"\`, the shell expands the arguments before the assignment takes effect. Set the variable in
a command of its own.

\`X= cmd "$X"\` is not reported: it passes the value as an argument, and hides the variable from the command. Neither is
\`X=$X cmd "$X"\`, where both values are the same.`,
  severity: 'warning',
  category: 'correctness',
  shellcheck: 2097,
  check(tree, report) {
    const prefixes = new Map<Node, Map<string, Assignment>>();
    for (const command of tree.all('SimpleCommand')) {
      if (command.words.length === 0 || command.assignments.length === 0) continue;
      prefixes.set(command, new Map(command.assignments.map((assignment) => [assignment.name, assignment])));
    }
    if (prefixes.size === 0) return;

    for (const use of tree.all('Parameter')) {
      const [command, child] = commandAround(tree, use) ?? [];
      const assignments = command && prefixes.get(command);
      const assignment = assignments?.get(use.name);
      // `PATH=$PATH:bin run` means the old value, and a later assignment does see the new one.
      if (!assignment || child?.type !== 'Word') continue;
      assignments?.delete(use.name);
      if (meansOldValue(assignment)) continue;
      report(
        assignment,
        `\`$${use.name}\` in this command is expanded before the assignment; set it in a command of its own`,
      );
    }
  },
  examples: {
    bad: ['PORT=80 serve --port "$PORT"', 'a=1 b "${c:-$a}"'],
    good: [
      'export PORT=80; serve --port "$PORT"',
      "a=1 sh -c 'echo $a'",
      'PATH=$PATH:bin make',
      'a=1 b=$a',
      'DB= run --name "$DB"',
      'a="$a" b "$a"',
    ],
  },
};

/** Whether the value is empty, or the variable itself. */
function meansOldValue({ name, value }: Assignment): boolean {
  const isSame = (part: WordPart) => part.type === 'Parameter' && part.name === name && !part.operator;
  return removeQuotes(value.parts, (part) => (isSame(part) ? '' : '_')) === '';
}

/** The innermost simple command that holds `node`, and its child that does. */
function commandAround(tree: Tree, node: Node): [SimpleCommand, Node] | undefined {
  let child = node;
  for (const outer of tree.ancestorsOf(node)) {
    if (outer.type === 'SimpleCommand') return [outer, child];
    child = outer;
  }
  return undefined;
}
