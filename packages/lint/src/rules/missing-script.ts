import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { nearestName } from '../queries/spelling.js';
import { mayFail } from '../repository/local-calls.js';
import { allManifests } from '../repository/packages.js';
import { pathIn } from '../queries/repository-paths.js';
import { scriptCallsOf, type ScriptCall } from '../repository/script-calls.js';

/** `npm run` has these without a script. */
const BUILT_IN = new Set(['env', 'start', 'restart']);

/** These settings of .npmrc change which package is asked, or excuse a missing script. */
const NPMRC_SETTING = /^(?:if-present|workspaces?|recursive)\b/m;

const withBuild = (command: string) => `{ "scripts": { "build": "tsc", "test": "${command}" } }`;

export const missingScript: Rule = {
  summary: 'A call of a package script that does not exist.',
  reason: `\`npm run\` fails if package.json has no script of that name. So do pnpm, Yarn, Bun, \`run-s\` and \`run-p\`. The rule
follows \`cd\`, \`working-directory\`, \`--prefix\` and workspace names, and skips a call whose package it cannot tell.
The steps of a workflow count only after \`actions/checkout\`.

\`yarn name\` may also start a dependency's program. It is reported only if the name has a colon, or is one letter away
from a script.`,
  severity: 'error',
  category: 'correctness',
  holdsForAnyShell: true,
  check(tree, report) {
    for (const call of scriptCallsOf(tree)) {
      const { script, manifest, node } = call;
      if (manifest.scripts.has(script) || BUILT_IN.has(script) || mayFail(tree, node)) continue;
      if (call.mayBeProgram && mayRunSomethingElse(tree, call)) continue;
      if (NPMRC_SETTING.test(tree.repository?.read(pathIn(manifest.folder, '.npmrc')) ?? '')) continue;
      const meant = nearestName(script, manifest.scripts.keys());
      const problem = `${pathIn(manifest.folder, 'package.json')} has no script \`${script}\``;
      report(call.place, meant ? `${problem}; did you mean \`${meant}\`?` : `${problem}; add it, or correct the call`);
    }
  },
  examples: {
    file: 'package.json',
    bad: ['npm run biuld && jest', 'yarn buiild', 'pnpm build:all', 'run-s build lint', "concurrently 'npm:watch'"].map(
      withBuild,
    ),
    good: [
      'npm run build && jest',
      'npm run lint --if-present',
      'npm run lint --workspaces',
      'npm run lint || true',
      'cd docs && npm run lint',
      'npm --prefix docs run lint',
      'pnpm -r run lint',
      'yarn jest',
      'yarn build:all',
      'run-p build:*',
      'docker run app npm run lint',
    ].map(withBuild),
  },
};

function mayRunSomethingElse({ repository }: Tree, { script, manifest, runner }: ScriptCall): boolean {
  const everyManifest = () => repository?.once(allManifests) ?? [manifest];
  // No program has a colon in its name, but Yarn looks for such a script in every workspace.
  if (script.includes(':'))
    return runner === 'yarn' && (!repository || everyManifest().some(({ scripts }) => scripts.has(script)));
  const near = script.length > 4 ? nearestName(script, manifest.scripts.keys(), 1) : undefined;
  if (near?.[0] !== script[0]) return true;
  return everyManifest().some(({ dependencies }) => dependencies.some((name) => name.includes(script)));
}
