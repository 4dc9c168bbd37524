import { manifest, windowsRule } from './package-scripts.js';

export const windowsAssignment = windowsRule({
  summary: '`NAME=value command` in a package script, which cmd.exe takes for the name of a program.',
  reason: 'On Windows, npm runs scripts with cmd.exe, which takes `NAME=value` for the name of a program.',
  check(tree, report) {
    for (const {
      assignments: [first],
    } of tree.all('SimpleCommand')) {
      if (first) report(first, 'on Windows, cmd.exe cannot set a variable this way; use a tool such as cross-env');
    }
  },
  examples: {
    file: 'package.json',
    bad: [manifest('NODE_ENV=production webpack')],
    good: [manifest('cross-env NODE_ENV=production webpack'), manifest('webpack --mode=production')],
  },
});
