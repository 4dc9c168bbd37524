import { DECLARATIONS, declaredName } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { mayFail } from '../hints/failures.js';
import { commandsNamed } from '../queries/named-commands.js';
import { statusReadAfter } from '../queries/neighbours.js';
import { isGuarded, withoutDoubleQuotes } from '../queries/uses.js';

export const maskedStatus: Rule = {
  summary: '`export name=$(command)` or `local name=$(command)` in a script that should stop when a command fails.',
  reason:
    'The status of the line is that of `export` or `local`, which succeeds. So neither `set -e` nor `$?` sees the command fail, and the script goes on with an empty value. Assign in a command of its own. A command that hardly ever fails, such as `date`, is not reported.',
  severity: 'warning',
  category: ['suspicious', 'correctness'],
  shellcheck: 2155,
  check(tree, report) {
    for (const { node, name: builtin, args } of commandsNamed(tree, DECLARATIONS)) {
      for (const word of args) {
        const name = declaredName(word);
        // A plain assignment has the status of its last substitution.
        const last = withoutDoubleQuotes(word.parts).findLast((part) => part.type === 'CommandSubstitution');
        if (name === undefined || !last) continue;
        const message = `\`${builtin}\` hides a failure of this command; assign \`${name}\` in a command of its own`;
        if (statusReadAfter(tree, node) && args.at(-1) === word)
          report(word, message, undefined, { category: 'correctness' });
        else if (
          tree.stateAt(node).stopsOnFailure.sometimes &&
          mayFail(tree, last.body.at(-1)) &&
          !isGuarded(tree, name)
        )
          report(word, message);
      }
    }
  },
  examples: {
    bad: [
      'set -e\nexport TOKEN="$(./get-token)"',
      'f() { local id=$(lookup); [ $? = 0 ] || return; }',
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
