import { replace } from '@quahog/hosts';
import { safeFix, type Rule } from '../engine/rule.js';

const script = (command: string) => JSON.stringify({ scripts: { test: command } });

export const windowsSingleQuotes: Rule = {
  summary: 'Single quotes in a package script, which cmd.exe passes on to the program.',
  severity: 'off',
  host: 'package-json',
  check(tree, report) {
    for (const node of tree.all('SingleQuoted')) {
      const { start, end, value } = node;
      const edits = [replace({ start, end: start + 1 }, '"'), replace({ start: end - 1, end }, '"')];
      // With none of these inside, sh reads the two kinds of quotes alike.
      const fix = /[$`"\\]/.test(value) || tree.text[start - 1] === '$' ? undefined : safeFix(...edits);
      report(node, 'on Windows, cmd.exe does not read single quotes as quotes; use double quotes', fix);
    }
  },
  examples: {
    file: 'package.json',
    bad: [[script("mocha 'test/*.js'"), script('mocha "test/*.js"')], script("echo '$a'")],
    good: [script('mocha "test/*.js"'), script('node -e "a(\'b\')"')],
  },
};
