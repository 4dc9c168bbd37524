import { spanOfMatch } from '@quahog/excerpts';
import { maskHoles } from '@quahog/hosts';
import { HOLE, isListed, writesOutput } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed, type NamedCommand } from '../queries/named-commands.js';
import { parametersIn } from '../queries/uses.js';
import { textWithHoles } from '../queries/words.js';

const FILES = 'GITHUB_(?:ENV|OUTPUT|PATH|STEP_SUMMARY)';
const WITHOUT_DOLLAR = /(?<!\$)\{\{ ?(?:github|env|vars|secrets|inputs|matrix|steps|needs|runner)\.[\w.-]+ ?\}\}/g;
const IN_POWERSHELL = new RegExp(String.raw`(?:>|Out-File|-(?:File)?Path) ?"?\$\{?(${FILES})\b`, 'g');
const NAMES_FILE = new RegExp(`^${FILES}$`);
const QUOTED_REDIRECT = new RegExp(`^\\w+=.* >> ?(?:${HOLE}|\\$\\{?${FILES}\\}?)$`);

const step = (command: string, system = 'ubuntu') =>
  `jobs:\n  test:\n    runs-on: ${system}-latest\n    steps:\n      - run: ${command}\n`;

export const workflowCommand: Rule = {
  summary: 'A step of GitHub Actions that fails to read an expression, or to hand on a value.',
  reason:
    'Without its `$`, `{{ matrix.os }}` is plain text. `$GITHUB_ENV` and `$GITHUB_OUTPUT` name files that take lines ' +
    'of the form `name=value`. PowerShell, the default on Windows, spells them `$env:GITHUB_ENV`. The runner refuses ' +
    '`::set-env` and `::add-path`.',
  severity: 'error',
  category: 'correctness',
  host: 'github-actions',
  holdsForAnyShell: true,
  checkText({ excerpt: { text }, holes, shell }, report) {
    const masked = maskHoles(text, holes);
    for (const match of masked.matchAll(WITHOUT_DOLLAR)) {
      // `${{ '$' }}{{ … }}` is the way to write an expression out.
      if (masked[match.index - 1] !== HOLE) report(spanOfMatch(match), 'without a `$` before it, this is plain text');
    }
    for (const match of shell.isPowerShell ? masked.matchAll(IN_POWERSHELL) : []) {
      const message = `on Windows PowerShell runs this, where the variable is empty; write \`$env:${match[1]}\`, or set \`shell: bash\``;
      report(spanOfMatch(match), message, undefined, { isDoubtful: shell.runner !== 'unknown' });
    }
  },
  check(tree, report) {
    if (tree.snippet.shell.mayBeForeign) return;
    for (const call of commandsNamed(tree, ['echo'])) checkEcho(tree, call, report);
  },
  examples: {
    file: '.github/workflows/ci.yml',
    bad: [
      step('./test {{ matrix.os }}'),
      step('echo "MODE=fast" >> $GITHUB_ENV', 'windows'),
      step('echo "MODE=fast" >> GITHUB_ENV'),
      step('echo "MODE=fast >> $GITHUB_ENV"'),
      step('echo "export MODE=fast" >> $GITHUB_ENV'),
      step('echo "tag = v1" >> "$GITHUB_OUTPUT"'),
      step('echo "::set-env name=MODE::fast"'),
    ],
    good: [
      step('./test ${{ matrix.os }}'),
      step('echo "MODE=fast" >> $env:GITHUB_ENV', 'windows'),
      step('echo "MODE=fast" >> "$GITHUB_ENV"'),
      step('echo "text<<END" >> $GITHUB_ENV; echo "a = b" >> $GITHUB_ENV; echo END >> $GITHUB_ENV'),
      step("docker inspect -f '{{ .Id }}' app"),
    ],
  },
};

function checkEcho(tree: Tree, { node, args }: NamedCommand, report: Report): void {
  const line = args.map(textWithHoles).join(' ');
  const target = node.redirects.find(writesOutput)?.target;
  const [, command] = /^::(set-env|add-path)\b/.exec(line) ?? [];
  if (command && !tree.file.includes('ACTIONS_ALLOW_UNSECURE_COMMANDS')) {
    report(
      node,
      `the runner refuses \`::${command}\`; append to \`$GITHUB_${command === 'set-env' ? 'ENV' : 'PATH'}\``,
    );
  } else if (!target) {
    if (QUOTED_REDIRECT.test(line))
      report(node, 'this redirect is inside the quotes, so it is only printed; close them before `>>`');
  } else if (NAMES_FILE.test(knownText(target) ?? '')) {
    report(target, 'this writes a file of that name; put `$` before it');
  } else if (
    parametersIn(tree, target).some(({ name }) => isListed('GITHUB_ENV GITHUB_OUTPUT', name)) &&
    !tree.text.includes('<<')
  ) {
    if (/^(?:export \w+=|[\w-]+ =|[\w-]+: [^=]*$|::set-output)/.test(line))
      report(node, 'the runner takes only lines of the form `name=value` here');
  }
}
