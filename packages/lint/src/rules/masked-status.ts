import type { CommandSubstitution, WordPart } from '@quahog/lexer';
import { DECLARATIONS, declaredName } from '@quahog/semantic';
import { isOptionOn } from '../analysis/shell-options.js';
import { checksByName } from '../analysis/variable-facts.js';
import type { Rule } from '../engine/rule.js';
import { mayFail } from '../hints/failures.js';
import { commandsNamed } from '../queries/named-commands.js';
import { isStatusTested } from '../queries/neighbours.js';

export const maskedStatus: Rule = {
  summary: '`export name=$(command)` or `local name=$(command)` in a script that should stop when a command fails.',
  reason:
    'The status of the line is that of `export` or `local`, which succeeds. If the command fails, the script goes on ' +
    'with an empty value, in spite of `set -e`. Assign first and export afterwards. It is reported only where ' +
    '`set -e` or the host stops on errors. A command that only asks the machine, such as `date` or `go env`, is not reported. Nor is one ' +
    'whose failure is an answer, such as `grep`, or a variable that the script tests afterwards. A function counts only if it ' +
    'has an `exit 1` or the like, or ends in a program that may fail. One from another file does not count.',
  severity: 'warning',
  category: 'suspicious',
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
      'set -e\nget() { load || exit 1; }\nreadonly A=$(get)',
      'set -eo pipefail\nexport V=v$(git describe | cut -c2-)',
      'set -e\nget() { curl -f "$1"; }\nexport A=$(get a)',
      'set -e\nexport WORK=$(mktemp -d)',
      'set -e\nexport OUT=$(cd "$1" && pwd)',
    ],
    good: [
      'set -e\nTOKEN="$(./get-token)"\nexport TOKEN',
      'export TOKEN="$(./get-token)"',
      'set -e\nexport A=$(go env GOPATH) B=$(lsb_release -cs) D=$(rustc --print sysroot) E=$(mktemp) C=$(cd "$(dirname "$0")" && pwd)',
      'set -eo pipefail\nexport A=$(git tag | head -n 1)',
      'set -e\nexport A=$(cat <<END\na\nEND\n)',
      'set -e\nmeasure > "$out"\nexport A=$(cat "$out")',
      'set -e\nif [ -f a ]; then export A=$(cat a); fi',
      'set -e\nexport A=$(python3 -c "print(1)") B=${B:-$(lookup b)}',
      'set -e\nagain() { again; }\nexport A=$(again)',
      'set -e\nA=$(setting a || echo none)\nexport B=$(setting b)',
      'set -e\nname() { echo a; }\nexport A=$(name)',
      'set -e\n. ./lib.sh\nexport A=$(name_of app)',
      'set -e; set +e\nexport TOKEN="$(./get-token)"',
      'set -e\nexport V=$(git describe | cut -c2-)',
      'set -e\nexport NOW=$(date) A=$(grep a b) B=$(c || true) C=$(d 2>/dev/null) D=$(cut -c1 <<<a) E=$(cat)',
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
