import { SpanSet } from '@quahog/excerpts';
import type { Redirect, Word } from '@quahog/lexer';
import { writesOutput } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { handedOverPaths, wasNamed } from '../hints/paths.js';
import { setOf } from '../queries/commands.js';
import { earlierStepsOf } from '../queries/earlier-steps.js';
import { commandsNamed, leadingOptions } from '../queries/named-commands.js';
import { statementStartedBy } from '../queries/neighbours.js';
import { perTree } from '../queries/per-tree.js';

const SUDO = ['sudo', '/usr/bin/sudo'];

const WRITTEN_BY_ROOT = /^\/(?:(?:etc|usr|boot|lib|s?bin|root|sys|var\/log|proc\/sys)\/|dev\/(?:[sv]d|nvme|kmsg))/;
const READ_BY_ROOT = /^\/(?:root\/|etc\/(?:g?shadow|sudoers))/;

/** Folders that belong to root, but parts of which are often given to a user. */
const MAY_BE_ROOTS = /^\/(?:opt|srv|run(?!\/user)|var(?!\/tmp)|mnt|proc)\//;

const PACKAGE_MANAGERS = setOf('apt apt-get yum dnf apk zypper');

/** These need no rights of their own, so the `sudo` can only be meant for the redirect. */
const ONLY_PRINTS = setOf('echo printf');

export const sudoRedirect: Rule = {
  summary: 'A redirect after `sudo` to a file that only root can open.',
  reason:
    'The shell opens the file before `sudo` starts, with the rights of the user. So a redirect to a system folder fails with "Permission denied". A script that seems to run as root already is not reported.',
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2024,
  check(tree, report) {
    for (const { node, args } of commandsNamed(tree, SUDO)) {
      if (changesToAnotherUser(args)) continue;
      for (const redirect of node.redirects) {
        const advice = adviceFor(tree, redirect, ONLY_PRINTS.has(knownText(args[0])));
        if (advice && !runsAsRoot(tree) && !isHandedOver(tree, redirect))
          report(redirect, `\`sudo\` does not apply to this redirect; ${advice}`);
      }
    }
  },
  examples: {
    bad: [
      'sudo echo on > /etc/feature',
      'sudo cat a >> /etc/hosts',
      'file=/etc/a\nsudo echo a > "$file"',
      'sudo echo a > /opt/a',
      'sudo wc < /etc/shadow',
      '/usr/bin/sudo -u root echo a > /etc/a',
    ],
    good: [
      'echo on | sudo tee /etc/feature',
      'sudo make > log',
      'sudo echo a > "$app/settings"',
      'sudo jq . /root/a > /var/cache/app/a',
      'apt-get install a\nsudo echo b > /etc/b',
      'echo a > /etc/a\nsudo echo b > /etc/b',
      'sudo echo a >> "$GITHUB_ENV"',
      'sudo echo >/dev/null',
      'sudo -u db dump > /var/a',
      'sudo chmod 666 /etc/a\nsudo echo a > "/etc/a"',
    ],
  },
};

/** Whoever does that is most likely root. */
function changesToAnotherUser(args: readonly Word[]): boolean {
  const at = leadingOptions(args).findIndex((word) => /^-[a-zA-Z]*u|^--user/.test(knownText(word) ?? ''));
  return at >= 0 && knownText(args[at + 1]) !== 'root';
}

/** A script that installs packages or writes to a system folder, with no `sudo` for it, can work only as root. */
const runsAsRoot = perTree((tree) => {
  const installs = commandsNamed(tree, PACKAGE_MANAGERS).some(({ args }) =>
    args.some((word) => /^(?:install|add|update)$/.test(knownText(word) ?? '')),
  );
  if (installs) return true;
  const withSudo = new SpanSet(commandsNamed(tree, SUDO).map(({ node }) => statementStartedBy(tree, node)));
  return tree
    .all('Redirect')
    .some(
      (redirect) =>
        writesOutput(redirect) && WRITTEN_BY_ROOT.test(pathOf(tree, redirect.target)) && !withSudo.overlaps(redirect),
    );
});

function pathOf(tree: Tree, { parts }: Word): string {
  const [only = '', other] = tree.model.textsOf(parts);
  return other === undefined ? only : '';
}

function adviceFor(tree: Tree, { operator, target }: Redirect, onlyPrints: boolean): string | undefined {
  const path = pathOf(tree, target);
  if (operator === '<') return READ_BY_ROOT.test(path) ? 'pipe the file from `sudo cat`' : undefined;
  if (!/^&?>[>|]?$/.test(operator)) return undefined;
  const needsRoot = WRITTEN_BY_ROOT.test(path) || (onlyPrints && MAY_BE_ROOTS.test(path));
  return needsRoot ? `pipe the output to \`sudo tee${operator.endsWith('>>') ? ' -a' : ''}\`` : undefined;
}

/** Whether a `chown` or `chmod` of the file comes first, here or in an earlier step. */
function isHandedOver(tree: Tree, { target }: Redirect): boolean {
  return (
    wasNamed(handedOverPaths, tree, target) ||
    earlierStepsOf(tree).some((step) => wasNamed(handedOverPaths, step, target, Infinity))
  );
}
