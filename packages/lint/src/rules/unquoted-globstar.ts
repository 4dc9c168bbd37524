import type { Node, SimpleCommand } from '@quahog/lexer';
import type { Details, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { isUtility, programNamedBy, setOf } from '../queries/commands.js';
import { activeText } from '../queries/patterns.js';
import { quotePattern } from '../queries/quoting-fix.js';
import { filesLostBy } from '../repository/lost-files.js';

/** Programs that expand `**` and braces themselves. Any other would look for a file of that very name. */
const MATCH_PATTERNS = setOf(`
  _mocha ava copyfiles cpy cspell del-cli eslint htmlhint jasmine markdownlint markdownlint-cli2 mocha prettier rimraf
  standard stylelint tape ts-mocha tslint xo`);

const FILES_SHOWN = 2;
const PROBLEM = 'the shell reads `**` as `*` and misses deeper folders';

export const unquotedGlobstar: Rule = {
  summary: 'An unquoted `**/`, which the shell expands as `*/`, one folder deep.',
  reason: `The shell expands \`test/**/*.js\` as \`test/*/*.js\`. As soon as one file matches at that depth, the program misses
the files at every other depth. Where the repository has such files today, the finding is one of \`correctness\` and
names them.

The fix puts the pattern in quotes. It is offered only for programs that expand patterns themselves, such as ESLint,
Prettier and Mocha. For other programs, use \`find\`.

A script that sets \`globstar\` or \`noglob\` is not reported, nor is a Bash file that only defines functions. Neither is a
package script that runs under Yarn 2 or later, pnpm's shell emulator or Bun's own shell. A plain \`bun run\` uses Bash on
Linux, and is reported.`,
  severity: 'warning',
  category: ['suspicious', 'correctness'],
  check(tree, report) {
    if (!tree.text.includes('**/')) return;
    for (const owner of [...tree.all('SimpleCommand'), ...tree.all('For')]) {
      const matcherStart = owner.type === 'SimpleCommand' ? startOfMatcher(owner) : Infinity;
      for (const word of owner.words ?? []) {
        const text = activeText(word);
        // No file is named `--files=…` or `!…`, so such a pattern reaches the program as it is.
        if (!/(?:^|\/)\*\*\//.test(text) || /^[-!]|^[^/]*=/.test(text) || knowsGlobstar(tree, owner)) continue;
        const lost = filesLostBy(tree, owner, word);
        const problem = lost.length > 0 ? `the shell reads \`**\` as \`*\` and misses ${listOf(lost)}` : PROBLEM;
        const details: Details = lost.length > 0 ? { category: 'correctness' } : {};
        const canQuote = word.start > matcherStart;
        const advice = canQuote ? 'quote the pattern' : 'use `find`, or quote the pattern if the program can expand it';
        // Double quotes, because cmd.exe runs package scripts too and knows no others.
        report(word, `${problem}; ${advice}`, canQuote ? quotePattern(tree, word, '"') : undefined, details);
      }
    }
  },
  examples: {
    bad: [
      ['mocha test/**/*.js', 'mocha "test/**/*.js"'],
      ['nyc mocha test/**/*.ts', 'nyc mocha "test/**/*.ts"'],
      'rm dist/**/*.map',
      'for a in **/*.c; do :; done',
    ],
    good: [
      'mocha "test/**/*.js"',
      'shopt -s globstar; ls **/*.c',
      'lint --ignore=**/dist/**/a',
      'rm -r dist/**',
      'declare -a list; load() { ls lib/**/*.sh; }',
    ],
  },
};

/** Whether the shell may expand `**` to any depth, or expands no pattern at all. */
function knowsGlobstar(tree: Tree, command: Node): boolean {
  const [globstar, noglob] = ['globstar', 'noglob'].map((name) => tree.stateAt(command).option(name));
  return Boolean(
    globstar?.sometimes ||
    noglob?.sometimes ||
    (globstar?.isUnknown && tree.snippet.shell.runner === 'bash' && tree.host === 'shell-script'),
  );
}

/** Such a program often stands behind a launcher of the project's own, so any word may name it. */
function startOfMatcher(command: SimpleCommand): number {
  if (isUtility(command)) return Infinity;
  return command.words.find((word) => MATCH_PATTERNS.has(programNamedBy(word)))?.start ?? Infinity;
}

function listOf(files: readonly string[]): string {
  const shown = files.slice(0, FILES_SHOWN).join(', ');
  return files.length > FILES_SHOWN ? `${shown} and ${files.length - FILES_SHOWN} more` : shown;
}
