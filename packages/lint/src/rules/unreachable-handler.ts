import { isName, type If, type Node, type Parameter, type WordPart } from '@quahog/lexer';
import { DECLARATIONS, isPositional } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isWellKnownVariable } from '../hints/environment.js';
import { programNamedBy, programOf, setOf } from '../queries/commands.js';
import { neighbourOf } from '../queries/neighbours.js';
import { testsOf } from '../queries/tests.js';
import { parametersIn, unaryTestOf, usesOf, withoutDoubleQuotes } from '../queries/uses.js';
import { isGivenByHost } from '../queries/variables.js';

/** Programs that fail when they find nothing. */
const LOOK_UPS = setOf('grep egrep pgrep pidof which command type');

export const unreachableHandler: Rule = {
  summary: 'A test for a failure that never runs, because `set -e` or `set -u` has stopped the script by then.',
  reason:
    'Under `set -e`, as in a workflow step, a failure ends the script before the next line can read `$?`. Put the ' +
    'command in the `if`, or add `|| true`. Where the handler would only have printed, or ended the script too, it is suspicious.',
  severity: 'warning',
  category: ['correctness', 'suspicious'],
  check(tree, report) {
    for (const {
      operator = '',
      operands: [word],
    } of testsOf(tree)) {
      const [use, other] = /^-[nz]$/.test(operator) ? withoutDoubleQuotes(word?.parts ?? []) : [];
      if (use?.type !== 'Parameter' || other || !isUnboundIfMissing(tree, use)) continue;
      const message = `under \`set -u\`, a missing \`$${use.name}\` stops the script before this test; write \`\${${use.name}:-}\``;
      report(use, message, undefined, { category: 'suspicious' });
    }
    for (const node of tree.all('If')) {
      const previous = neighbourOf(tree, node, -1);
      const saves =
        previous?.type === 'SimpleCommand' && previous.words.length === 0 ? previous.assignments.at(-1) : undefined;
      const tested = testedBy(tree, node);
      const [value] = withoutDoubleQuotes(saves?.value.parts ?? []);
      const isSaved = saves !== undefined && tested.has(saves.name);
      const category = endsScript(node) || onlyPrints(node) ? 'suspicious' : 'correctness';
      const at = node.clauses[0]?.condition[0] ?? node;

      const savesStatus = isSaved && value?.type === 'Parameter' && value.name === '?';
      const command =
        savesStatus && previous ? neighbourOf(tree, previous, -1) : tested.has('?') ? previous : undefined;
      if (stopsOnFailure(tree, command)) {
        report(
          at,
          'a failure of the command above stops the script before this test; put the command in the `if`',
          undefined,
          { category },
        );
      } else if (isSaved && tested.get(saves.name) && failsIfEmpty(tree, value) && stopsOnFailure(tree, previous)) {
        report(
          saves,
          `if this finds nothing, it fails and stops the script before \`${saves.name}\` is tested; add \`|| true\``,
          undefined,
          { category },
        );
      }
    }
  },
  examples: {
    bad: [
      'set -e\ngit diff --exit-code\nif [ $? -ne 0 ]; then git commit -a; fi',
      'set -u\nif [ -z "$1" ]; then echo usage; fi',
      'set -e\nmake\nstatus=$?\nif [ "$status" != 0 ]; then cat log; exit 1; fi',
      'set -e\ntool=$(command -v gtar)\nif [ -z "$tool" ]; then tool=tar; fi',
    ],
    good: [
      'set -e\nif ! git diff --exit-code; then git commit -a; fi',
      'set -u\nif [ -z "${1:-}" ]; then echo usage; fi',
      'set -e\nset +e\nmake\nif [ $? -ne 0 ]; then cat log; fi',
      'set -e\nbuild() { make; if [ $? -ne 0 ]; then cat log; fi; }\nbuild || exit',
      'set -e\ntool=$(command -v gtar || true)\nif [ -z "$tool" ]; then tool=tar; fi',
      'set -e\nmake && check\nif [ $? -ne 0 ]; then cat log; fi',
    ],
  },
};

/** The variables that the first condition reads, each with whether it asks if the variable is empty. */
function testedBy(tree: Tree, { clauses: [clause] }: If): Map<string, boolean> {
  const [first] = clause?.condition ?? [];
  const test = first?.type === 'AndOr' ? first.commands[0] : first;
  const reads = test && /^(?:Simple|Test|Arithmetic)Command$/.test(test.type) ? parametersIn(tree, test) : [];
  return new Map(
    reads.map((use) => {
      const word = [...tree.ancestorsOf(use)].find((node) => node.type === 'Word');
      return [use.name, word !== undefined && /^-[nz]$/.test(unaryTestOf(word, tree.parentOf(word)) ?? '')];
    }),
  );
}

function stopsOnFailure(tree: Tree, command: Node | undefined): boolean {
  if (command?.type !== 'SimpleCommand' && command?.type !== 'Pipeline' && command?.type !== 'Subshell') return false;
  // `local a=$(b)` succeeds, whatever `b` does.
  if (command.type === 'SimpleCommand' && DECLARATIONS.has(programOf(command))) return false;
  const { always, isUnknown } = tree.stateAt(command).stopsOnFailure;
  return always && !isUnknown;
}

/** Whether nothing that can be seen sets a variable, and the script does not count its arguments either. */
function isUnboundIfMissing(tree: Tree, use: Parameter): boolean {
  const { name, operator, prefix, subscript } = use;
  if (operator || prefix || subscript || isWellKnownVariable(name) || isGivenByHost(tree, name)) return false;
  const state = tree.stateAt(use);
  if (
    !state.option('nounset').always ||
    state.definitionsOf(name).some(({ kind, isChecked }) => kind !== 'start' || isChecked)
  )
    return false;
  return isPositional(name) ? usesOf(tree, '#').length === 0 : tree.host === 'shell-script' && isName(name);
}

function failsIfEmpty(tree: Tree, value: WordPart | undefined): boolean {
  const last = value?.type === 'CommandSubstitution' ? value.body.at(-1) : undefined;
  const stages = last?.type === 'Pipeline' ? last.commands : [last];
  const counted = last && tree.stateAt(last).option('pipefail').always ? stages : stages.slice(-1);
  return counted.some((stage) => stage?.type === 'SimpleCommand' && LOOK_UPS.has(programOf(stage)));
}

/** Whether a branch gives up, so that all that is lost is its message. */
function endsScript({ clauses, otherwise = [] }: If): boolean {
  return [...clauses.flatMap(({ body }) => body), ...otherwise].some((statement) => {
    const [name, status] = statement.type === 'SimpleCommand' ? statement.words : [];
    const program = programNamedBy(name) ?? '';
    return /^(?:exit|return)$/.test(program) ? knownText(status) !== '0' : /die|fail|fatal|abort|err/i.test(program);
  });
}

function onlyPrints({ clauses, otherwise = [] }: If): boolean {
  return [...clauses.flatMap(({ body }) => body), ...otherwise].every(
    (statement) =>
      statement.type === 'SimpleCommand' &&
      programOf(statement) === 'echo' &&
      statement.redirects.every(({ operator }) => operator === '>&'),
  );
}
