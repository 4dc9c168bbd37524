import type { Span } from '@quahog/lexer';
import { faultsOf } from '../engine/faults.js';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { guardsOf } from '../hints/shell-guards.js';
import { causeOf } from '../queries/fault-causes.js';
import { lineAt } from '../queries/layout.js';

/** Text with more errors is mostly no shell script at all, and a list of them helps nobody. */
const MOST_ERRORS = 3;

/** What Maven, Gradle, Terraform or Backstage fills in: `${project.version}`, `${join(",", a)}`, `${{ values.a }}`. */
const TEMPLATE_VALUE = /^\$\{(?:\{| ?[A-Za-z_][\w-]*(?:\.[A-Za-z_]|\())/;

/** Nobody writes zsh's `${(s:,:)list}` by mistake, so some test mostly keeps other shells away from it. */
const ZSH_FLAGS = /^\$\{\(/;

/** What the reader of an example fills in, as in `login <your key>`. */
const PLACEHOLDER = /[\s=]<[A-Za-z][\w -]{0,80}\w>(?:\s|$)/;

export const syntaxError: Rule = {
  summary: 'Text that the shell refuses, or that its host file does not pass on.',
  reason: `The shell stops at a syntax error, such as a quote that is never closed. Some text fails only when it runs, such as
\`\${a b}\`, and is reported too. So is text that the host refuses, such as \`\${A%x}\` in a Compose file.

Most rules skip a command that has a syntax error. Of more than three errors, only the first is reported. In a script,
a placeholder such as \`<your key>\` or \`\${project.version}\` is a warning. An expansion behind a test of the shell is
skipped, since it may be for zsh.`,
  severity: 'error',
  category: 'correctness',
  runners: ['bash', 'sh', 'ash', 'split', 'exec', 'unknown'],
  holdsForAnyShell: true,
  checksBrokenText: true,
  checkText({ refusals = [] }, report) {
    for (const refusal of refusals) report(refusal, refusal.message);
  },
  check(tree, report) {
    // Another shell or a template engine may well accept it.
    if (tree.snippet.shell.mayBeForeign) return;
    const faults = faultsOf(tree).filter((fault) => !isKeptFromShell(tree, fault));
    const cause = faults[0] && tree.script.errors.length > 0 ? causeOf(tree, faults[0]) : undefined;
    if (cause) return report(cause, cause.message);
    const isFlood = tree.script.errors.length > 0 && faults.length > MOST_ERRORS;
    const more = isFlood ? ` (and ${faults.length - 1} more syntax errors below)` : '';
    for (const fault of isFlood ? faults.slice(0, 1) : faults) {
      report(fault, fault.message + more, undefined, { isDoubtful: isForAnotherReader(tree, fault) });
    }
  },
  examples: {
    bad: ['echo "hello', 'if true; then echo a', 'a && && b', 'echo "${a b}"', 'echo "`if`"'],
    good: [
      'echo "hello"',
      'if true; then echo a; fi',
      '',
      '# only a comment',
      '[ -n "$ZSH_VERSION" ] && echo "${(%):-%x}"',
      `echo "\${row['name']:+'\${row['name']}'}"`,
    ],
  },
};

/** A bad expansion fails only if it runs. */
function isKeptFromShell(tree: Tree, { start }: Span): boolean {
  return tree.script.errors.length === 0 && guardsOf(tree).notRun.has(start);
}

function isForAnotherReader(tree: Tree, fault: Span): boolean {
  if (tree.snippet.origin?.host !== 'shell-script') return false;
  if (tree.script.errors.length === 0)
    return [TEMPLATE_VALUE, ZSH_FLAGS].some((form) => form.test(tree.sourceOf(fault)));
  return PLACEHOLDER.test(tree.sourceOf(lineAt(tree, fault.start) ?? fault));
}
