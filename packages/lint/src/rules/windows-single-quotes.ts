import { replace } from '@quahog/excerpts';
import { safeFix } from '../engine/rule.js';
import { manifest, windowsRule } from './package-scripts.js';

export const windowsSingleQuotes = windowsRule({
  summary: 'Single quotes in a package script, which cmd.exe passes on to the program.',
  reason:
    'On Windows, npm runs scripts with cmd.exe. It knows only double quotes, so the program gets the single ones as text.',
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
    bad: [[manifest("mocha 'test/*.js'"), manifest('mocha "test/*.js"')], manifest("echo '$a'")],
    good: [manifest('mocha "test/*.js"'), manifest('node -e "a(\'b\')"')],
  },
});
