import type { CapturedWord, RewriteRule } from '../../patterns/index.js';
import { looksFor, skip, type Recipe, type RecipeFile } from '../recipe.js';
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
      const objection = objectionTo(file);
      return Object.entries(TRANSLATIONS).map(([name, translate]): RewriteRule => ({
        match: `${name} {{args...}}`,
        replace({ captures: { args = [] }, via, notice }) {
          if (objection) skip(objection);
          if (place.isDocs && hasAlternative(name, args, file))
            skip('the page gives this for other package managers too');
          if (via.some((each) => /^(?:docker|podman|nerdctl|kubectl)/.test(each))) notice('the container needs pnpm');
          return ['pnpm', ...withScriptOutput(translate(args, { ...place, notice }))];
        },
      }));
    };
  },
};

function objectionTo(file: RecipeFile): string | undefined {
  if (['yarn', 'pnpm'].some((name) => looksFor(name, file)))
    return 'this file tests which package manager is installed';
  const getsAnother =
    file.host !== 'markdown' &&
    /\bgit (?:-C \S+ )?(?:clone|remote add|fetch .{0,80}https:)|^\s*repository: /m.test(file.text);
  return getsAnother ? 'this file gets another repository, where the command may run' : undefined;
}

/** As in "run `npm run dev` or `yarn dev`". */
function hasAlternative(manager: string, args: readonly CapturedWord[], { text }: RecipeFile): boolean {
  const subject = args.find(({ value }) => value !== 'run')?.value ?? 'install';
  const others = ['npm', 'yarn', 'pnpm', 'bun'].filter((name) => name !== manager);
  return others.some((name) => text.includes(`${name} ${subject}`) || text.includes(`${name} run ${subject}`));
}
