import { DECLARATIONS } from '@quahog/hosts';
import type { CommandSubstitution, Node, WordPart } from '@quahog/lexer';
import { declaredName, programOf, setOf } from '../analysis/commands.js';
import { commandsNamed, hidesErrors } from '../analysis/named-commands.js';
import { isStatusTested } from '../analysis/neighbours.js';
import { isOptionOn } from '../analysis/shell-options.js';
import { checksByName } from '../analysis/variable-facts.js';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';

/** Programs that do not fail in practice. */
const NEVER_FAILS = setOf(`: true echo printf basename dirname date pwd id whoami hostname uname arch nproc getconf
  seq tput mktemp realpath readlink cygpath cd`);

/** Programs whose failure is an answer, on which the script should not stop. */
const ANSWERS = setOf('grep egrep fgrep pgrep pidof which command type test [ expr diff cmp false');

/** Programs that only reshape what a pipe or a here-string gives them. */
const FILTERS = setOf('sed awk tr cut sort uniq head tail wc rev cat tac xargs paste base64 md5sum sha1sum sha256sum');

export const maskedStatus: Rule = {
  summary: '`export name=$(command)` or `local name=$(command)` in a script that should stop when a command fails.',
  reason:
    'The status of the line is that of `export` or `local`, which succeeds. If the command fails, the script goes on ' +
    'with an empty value, in spite of `set -e`. Assign first and export afterwards. It is reported only where ' +
    '`set -e` or the host stops on errors. A command that does not fail, such as `date`, is not reported. Nor is one ' +
    'whose failure is an answer, such as `grep`, or a variable that the script tests afterwards.',
  severity: 'warning',
  shellcheck: 2155,
  check(tree, report) {
    for (const { node, name: builtin, args } of commandsNamed(tree, DECLARATIONS)) {
      for (const word of args) {
        const name = declaredName(word);
        // A plain assignment has the status of its last substitution.
        const last = substitutionsIn(word.parts).at(-1);
        if (name === undefined || !last || !mayFail(tree, last.body.at(-1))) continue;
        if (!isOptionOn(tree, 'errexit', node) || isStatusTested(tree, node)) continue;
        if ((checksByName(tree).get(name)?.at(-1)?.start ?? 0) > word.end) continue;
        report(word, `\`${builtin}\` hides a failure of this command; assign \`${name}\` in a command of its own`);
      }
    }
  },
  examples: {
    bad: [
      'set -e\nexport TOKEN="$(./get-token)"',
      'f() { local id=$(docker create app); }\nset -eu',
      'set -eo pipefail\nexport V=v$(git describe | cut -c2-)',
    ],
    good: [
      'set -e\nTOKEN="$(./get-token)"\nexport TOKEN',
      'export TOKEN="$(./get-token)"',
      'set -e; set +e\nexport TOKEN="$(./get-token)"',
      'set -e\nexport V=$(git describe | cut -c2-)',
      'set -e\nexport NOW=$(date) A=$(grep a b) B=$(c || true) C=$(d 2>/dev/null) D=$(cut -c1 <<<a)',
      'set -e\nexport TOKEN="$(./get-token)"\n[ -n "$TOKEN" ] || exit',
    ],
  },
};

function substitutionsIn(parts: readonly WordPart[]): CommandSubstitution[] {
  return parts.flatMap((part) => {
    if (part.type === 'DoubleQuoted') return substitutionsIn(part.parts);
    return part.type === 'CommandSubstitution' ? [part] : [];
  });
}

function mayFail(tree: Tree, statement: Node | undefined): boolean {
  switch (statement?.type) {
    case 'SimpleCommand': {
      const program = programOf(statement);
      if (FILTERS.has(program) && /<<<|<\(/.test(tree.sourceOf(statement))) return false;
      return (
        statement.words.length > 0 && !NEVER_FAILS.has(program) && !ANSWERS.has(program) && !hidesErrors(statement)
      );
    }
    case 'AndOr':
      return mayFail(tree, statement.commands.at(-1));
    case 'Pipeline': {
      const isOneOf = (programs: typeof FILTERS, node: Node) =>
        node.type === 'SimpleCommand' && programs.has(programOf(node));
      const { commands } = statement;
      const counted = isOptionOn(tree, 'pipefail', statement) ? commands : commands.slice(-1);
      if (counted.some((command) => isOneOf(ANSWERS, command))) return false;
      return counted.some(
        (command) => (command === commands[0] || !isOneOf(FILTERS, command)) && mayFail(tree, command),
      );
    }
    default:
      return false;
  }
}
