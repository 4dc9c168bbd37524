import type { Rule } from '../engine/rule.js';

const script = (command: string) => JSON.stringify({ scripts: { build: command } });

export const windowsAssignment: Rule = {
  summary: '`NAME=value command` in a package script, which cmd.exe takes for the name of a program.',
  severity: 'off',
  host: 'package-json',
  check(tree, report) {
    for (const {
      assignments: [first],
    } of tree.all('SimpleCommand')) {
      if (first) report(first, 'on Windows, cmd.exe cannot set a variable this way; use a tool such as cross-env');
    }
  },
  examples: {
    file: 'package.json',
    bad: [script('NODE_ENV=production webpack')],
    good: [script('cross-env NODE_ENV=production webpack'), script('webpack --mode=production')],
  },
};
