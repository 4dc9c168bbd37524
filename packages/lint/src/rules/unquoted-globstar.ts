import { isUtility, programOf } from '../analysis/commands.js';
import { activeText } from '../analysis/patterns.js';
import { quotePattern } from '../analysis/quoting-fix.js';
import type { Rule } from '../engine/rule.js';

export const unquotedGlobstar: Rule = {
  summary: 'An unquoted `**/`, which the shell expands as `*/`, one folder deep.',
  severity: 'warning',
  check(tree, report) {
    const changesGlobs = tree.all('SimpleCommand').some((command) => {
      const program = programOf(command);
      return (program === 'shopt' || program === 'set') && /globstar|noglob|\s-[a-eg-z]*f/.test(tree.sourceOf(command));
    });
    if (changesGlobs) return;

    for (const word of tree.all('Word')) {
      const text = activeText(word);
      // No file is named `--files=…` or `!…`, so such a pattern reaches the program as it is.
      if (!/(?:^|\/)\*\*\//.test(text) || /^[-!]|^[^/]*=/.test(text)) continue;
      const owner = tree.parentOf(word);
      if (owner?.type === 'SimpleCommand' && !isUtility(owner)) {
        // Double quotes, because cmd.exe runs package scripts too and knows no others.
        const message = 'the shell reads `**` as `*` and so misses deeper folders; quote the pattern for the program';
        report(word, message, quotePattern(tree, word, '"'));
      } else if (owner?.type === 'SimpleCommand' || owner?.type === 'For') {
        report(
          word,
          'the shell reads `**` as `*` and so misses deeper folders; use `find`, or `shopt -s globstar` in Bash',
        );
      }
    }
  },
  examples: {
    bad: [['mocha test/**/*.js', 'mocha "test/**/*.js"'], 'rm dist/**/*.map', 'for a in **/*.c; do :; done'],
    good: ['mocha "test/**/*.js"', 'shopt -s globstar; ls **/*.c', 'lint --ignore=**/dist/**/a', 'rm -r dist/**'],
  },
};
