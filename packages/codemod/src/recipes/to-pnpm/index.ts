import type { RewriteRule } from '../../patterns/index.js';
import { looksFor, skip, type Recipe } from '../recipe.js';
import { fromNpm, fromNpx } from './npm.js';
import { Packages } from './packages.js';
import { withScriptOutput, type Translate } from './pnpm.js';
import { fromYarn } from './yarn.js';

const TRANSLATIONS: Record<string, Translate> = { npm: fromNpm, npx: fromNpx, yarn: fromYarn };

export const toPnpm: Recipe = {
  summary: 'from npm, npx or Yarn to pnpm',
  mentions: ['npm', 'npx', 'yarn', 'package-lock.json', 'yarn.lock'],
  notes: [
    'Run pnpm import, and delete the old lock file. List any workspaces in pnpm-workspace.yaml first.',
    'Install pnpm in CI and in images, and change the cache settings.',
    'Set packageManager in package.json to a version of pnpm.',
  ],
  prepare(project) {
    const packages = new Packages(project);
    return (file) => {
      const place = { packages, own: packages.holding(file.path), isDocs: file.host === 'markdown' };
      // An install that a matrix or a branch tries with each manager must stay as it is.
      const choosesManager = ['yarn', 'pnpm'].some((name) => looksFor(name, file));
      return Object.entries(TRANSLATIONS).map(([name, translate]): RewriteRule => ({
        match: `${name} {{args...}}`,
        replace({ captures: { args = [] }, via, notice }) {
          if (choosesManager) skip('this file tests which package manager is installed');
          if (via.some((each) => /^(?:docker|podman|nerdctl|kubectl)/.test(each))) notice('the container needs pnpm');
          return ['pnpm', ...withScriptOutput(translate(args, { ...place, notice }))];
        },
      }));
    };
  },
};
