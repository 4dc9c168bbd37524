import type { Node, Parameter, SimpleCommand, Statement } from '@quahog/lexer';
import { isListed, writesOutput } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { neighbourOf, positionOf, statusReadAfter } from '../queries/neighbours.js';
import { parametersIn, withoutDoubleQuotes } from '../queries/uses.js';

export const wrongStatus: Rule = {
  summary: 'A `$?` that holds the status of an `echo` or of a condition, and not that of the command.',
  reason: 'Every command sets `$?` anew, and after `if ! command` it is 0. Save the status in a variable first.',
  severity: 'error',
  category: ['correctness', 'suspicious'],
  check(tree, report) {
    for (const use of tree.all('Parameter')) {
      const statement = use.name === '?' ? statementAround(tree, use) : undefined;
      if (!statement) continue;
      const previous = neighbourOf(tree, statement, -1);
      const clause = tree.parentOf(statement);
      const condition =
        !previous && clause?.type === 'IfClause' && clause.body.includes(statement as Statement)
          ? clause.condition.at(-1)
          : undefined;
      if (previous && statusReadAfter(tree, previous) === use && onlyPrints(previous) && isActedOn(tree, use)) {
        report(
          use,
          `this is the status of the \`${programOf(previous)}\` above, which is 0; save the one that you mean in a variable`,
        );
      } else if (
        condition &&
        (condition.type === 'Not' || testsStatus(tree, condition)) &&
        !hasCommandBefore(statement, use)
      ) {
        // A wrong number in a message does little harm.
        const isKept = statement.type === 'SimpleCommand' && isListed('exit return', programOf(statement) ?? 'exit');
        const category =
          isKept && (condition.type === 'Not' || !asksForSuccess(condition)) ? 'correctness' : 'suspicious';
        const message =
          'this is the status of the condition above, which is 0 here; save the one that you mean in a variable';
        report(use, message, undefined, { category });
      }
    }
  },
  examples: {
    bad: [
      'make\necho built\nif [ $? -ne 0 ]; then exit 1; fi',
      'if ! make; then exit $?; fi',
      'make\nif [ $? -ne 0 ]; then echo "failed with $?"; fi',
    ],
    good: [
      'make\nstatus=$?\necho built\nif [ "$status" -ne 0 ]; then exit 1; fi',
      'echo a > file\nif [ $? -ne 0 ]; then exit 1; fi',
      'if make; then :; else exit $?; fi',
      'if ! make; then retry || exit $?; fi',
      'echo a\necho "status $?"',
    ],
  },
};

/** The statement of a list that holds the expansion. The condition of an `if` counts as the start of the `if`. */
function statementAround(tree: Tree, use: Parameter): Node | undefined {
  const statement = [...tree.ancestorsOf(use)].find((node) => positionOf(tree, node));
  const clause = tree.parentOf(statement);
  const owner = tree.parentOf(clause);
  const opensIf = owner?.type === 'If' && owner.clauses[0]?.condition[0] === statement;
  return opensIf ? owner : statement;
}

function onlyPrints(statement: Node): statement is SimpleCommand {
  if (statement.type !== 'SimpleCommand' || statement.redirects.some(writesOutput)) return false;
  return isListed('echo printf', programOf(statement) ?? '');
}

/** `return $?` after an `echo` is only a long way to return, but a test of it was meant to catch something. */
function isActedOn(tree: Tree, use: Parameter): boolean {
  return [...tree.ancestorsOf(use)].some((node) => isTestCommand(node));
}

function isTestCommand(node: Node): boolean {
  return (
    node.type === 'TestCommand' ||
    node.type === 'ArithmeticCommand' ||
    (node.type === 'SimpleCommand' && isListed('[ test', programOf(node) ?? ''))
  );
}

function testsStatus(tree: Tree, condition: Node): boolean {
  return isTestCommand(condition) && parametersIn(tree, condition).some(({ name }) => name === '?');
}

/** After `[ $? -eq 0 ]`, the status is 0 either way. */
function asksForSuccess(condition: Node): boolean {
  const texts = condition.type === 'SimpleCommand' ? condition.words.map(knownText) : [];
  return (
    condition.type !== 'SimpleCommand' ||
    (texts.includes('0') && texts.some((text) => isListed('= == -eq', text ?? '')))
  );
}

function hasCommandBefore(statement: Node, use: Parameter): boolean {
  return (
    statement.type !== 'SimpleCommand' ||
    statement.words
      .concat(statement.assignments.map(({ value }) => value))
      .some(({ parts }) =>
        withoutDoubleQuotes(parts).some((part) => part.type === 'CommandSubstitution' && part.start < use.start),
      )
  );
}
