import { bashismRule } from './bashism.js';

export const shAppend = bashismRule({
  summary: '`name+=value` in a command that sh runs.',
  reason: 'sh takes `name+=value` for the name of a program, and the variable keeps its old value.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 3024,
  find(tree, found) {
    for (const at of tree.all('Assignment')) {
      // An array has a rule of its own.
      if (at.operator !== '+=' || at.subscript || at.value.parts[0]?.type === 'ArrayValue') continue;
      found({ at, message: `sh has no \`+=\`; write \`${at.name}="\${${at.name}}…"\`` });
    }
  },
  examples: { bad: ['flags+=" -v"'], good: ['flags="$flags -v"', ': $((n += 1))', 'make CFLAGS+=-g'] },
});
