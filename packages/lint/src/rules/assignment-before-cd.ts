import type { Assignment, Node } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { listsOf, programOf } from '../queries/commands.js';

/** The variables that `cd` itself reads, for its search or its messages. */
const READ_BY_CD = /^(?:CDPATH|HOME|OLDPWD|PWD|LANG|LC_\w+)$/;

export const assignmentBeforeCd: Rule = {
  summary: 'An assignment before `cd`, which the commands after the `cd` do not get.',
  reason: `In \`NODE_ENV=production cd app && npm start\`, the variable is set for \`cd\` alone. Move it to the command that needs it,
or export it. Variables that \`cd\` reads itself, such as \`CDPATH\`, are not reported.`,
  severity: 'warning',
  category: 'correctness',
  check(tree, report) {
    if (!tree.all('SimpleCommand').some(lostAssignment)) return;
    for (const node of tree.nodes()) {
      const followed = node.type === 'AndOr' ? [node.commands] : listsOf(node);
      for (const list of followed) {
        for (const command of list.slice(0, -1)) {
          const lost = lostAssignment(command);
          if (!lost) continue;
          report(lost, `\`${lost.name}\` is set for \`cd\` alone; move it to the command that needs it, or export it`);
        }
      }
    }
  },
  examples: {
    bad: ['NODE_ENV=production cd app && npm start', 'A=1 cd b; c'],
    good: ['cd app && NODE_ENV=production npm start', 'CDPATH= cd app && pwd', 'A=1; cd b && c'],
  },
};

function lostAssignment(command: Node): Assignment | undefined {
  if (command.type !== 'SimpleCommand' || command.assignments.length === 0) return undefined;
  const program = programOf(command);
  if (program !== 'cd' && program !== 'pushd') return undefined;
  return command.assignments.find(({ name }) => !READ_BY_CD.test(name));
}
