import type { RuleMatch } from '../patterns/index.js';
import { skip, type Recipe } from './recipe.js';

export const dropCrossEnv: Recipe = {
  summary: "from cross-env to the shell's own NAME=value",
  mentions: ['cross-env', 'cross-env-shell'],
  notes: [
    "These scripts will no longer run under cmd, the default on Windows. Yarn 2+, Bun and pnpm's shellEmulator run them anywhere.",
    'Remove cross-env from the dependencies once nothing is left.',
  ],
  prepare: () => () => [
    { match: 'cross-env-shell {{...}}', replace: () => skip('cross-env-shell has a second shell read its arguments') },
    { match: 'cross-env {{args...}}', replace },
  ],
};

function replace({ captures: { args = [] }, via }: RuleMatch): string {
  const runner = via.find((name) => ['npx', 'npm', 'yarn', 'pnpm', 'bunx'].includes(name));
  if (runner === via.at(-1) && runner) skip(`without ${runner}, the program may not be on PATH`);
  const program = args.findIndex(({ text }) => !/^["']?\w+=/.test(text));
  if (program < 0) skip('with no program after them, the variables would be set for the commands that follow');
  const assigned: string[] = [];
  for (const { text } of args.slice(0, program)) {
    const used = assigned.find((name) => new RegExp(String.raw`\$\{?${name}\b`).test(text));
    if (used) skip(`${text} would get the new value of ${used}`);
    assigned.push(text.replace(/^["']|["']?=.*/gs, ''));
  }
  // cross-env takes out quotes and backslashes, expands `$NAME` in values, and writes PATH with the system's separator.
  const changed = args.find(({ text, value }) =>
    value === undefined ? /['\\]/.test(text) : /['\\]|^\w+=(?:"|.*\$[\w{])|^(?:NODE_)?PATH=.*;/.test(value),
  );
  return changed ? skip(`cross-env changes ${changed.text} before it passes it on`) : '{{args...}}';
}
