import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { compileRules, RECIPES, rewriteFile } from '../index.js';

const MANIFESTS = {
  'package.json': { scripts: { build: '', deploy: '' }, devDependencies: { jest: '1', typescript: '1' } },
  'web/package.json': { name: 'web', scripts: { dev: '' } },
};
const project = {
  pathsNamed: () => Object.keys(MANIFESTS),
  has: () => false,
  read: (path) => JSON.stringify(MANIFESTS[path]),
};

function run(name, text, path = 'a.sh', host = 'shell-script') {
  const rules = RECIPES.get(name).prepare(project)({ path, text, host });
  return rewriteFile(text, path, compileRules(rules), { readsAllCode: true });
}

/** A pattern stands for the reason of a skip. */
const table = (name, cases, ...file) =>
  test.each(cases)(`${name}: %j`, (source, expected) => {
    const { output, skipped } = run(name, source, ...file);
    if (typeof expected === 'string') expect({ output, skipped }).toEqual({ output: expected, skipped: [] });
    else
      expect({ output, skipped }).toMatchObject({
        output: source,
        skipped: [{ reason: expect.stringMatching(expected) }],
      });
  });

table('to-pnpm', [
  ['npm ci --omit=dev --no-audit', 'pnpm install --frozen-lockfile --prod'],
  ['npm i -D a@"$v"', 'pnpm add -D a@"$v"'],
  ['yarn --immutable', 'pnpm install --frozen-lockfile'],
  ['yarn build; yarn deploy; yarn tsc -b', 'pnpm build; pnpm run deploy; pnpm exec tsc -b'],
  ['cd web && yarn run dev; yarn test:$kind', 'cd web && pnpm dev; pnpm test:$kind'],
  ['npx jest; npx -y a; npx a@1', 'pnpm exec jest; pnpm dlx a; pnpm dlx a@1'],
  ['sh -c "npm run build -- $a"', 'sh -c "pnpm run build $a"'],
  ['npm install --save-dev; npm ci -D; yarn --dev', 'pnpm install; pnpm install --frozen-lockfile; pnpm install'],
  ['npm ci $flags', /may be an option/],
  ['npm install "$@"', /may be an option/],
  ['npm ci -w web', /choice of workspaces/],
  ['yarn workspace web install', /choice of workspaces/],
  ['npx a', /pnpm exec if/],
  ['npm i -g a', /-g/],
  ['npm run build --mode=a', /--mode/],
  ['npm run build $flags', /may be an option/],
  ['npm run dev -w nowhere', /which workspace/],
  ['npm publish', /npm publish/],
  ['yarn version', /yarn version/],
  ['yarn $a', /cannot tell/],
  ['git clone a; cd a; npm ci', /another repository/],
  ['command -v yarn && yarn', /tests which/],
]);
table(
  'to-pnpm',
  [
    ['`yarn build` and `yarn`', '`pnpm build` and `yarn`'],
    ['`npm install a`', /users of a package/],
    ['`yarn build` or `pnpm build`', /other package managers/],
    ['`npm run theirs`', /no package here/],
  ],
  'a.md',
  'markdown',
);

table('docker-compose', [
  [
    'sudo docker-compose -f docker-compose.yml exec a sh -c b',
    'sudo docker compose -f docker-compose.yml exec a sh -c b',
  ],
  ['docker-compose -v', 'docker compose version'],
  ['docker-compose -f a -H b up', /has no -H/],
  ['if which docker-compose; then docker-compose up; fi', /tests which/],
]);

table('drop-cross-env', [
  ['cross-env A=1 "B=c d" E="$F" g', 'A=1 B="c d" E="$F" g'],
  ['cross-env A="$B" B=1 P="a:$P" c', 'A="$B" B=1 P="a:$P" c'],
  ['cross-env B=1 A="${B}" c', /new value of B/],
  ['cross-env A=1 && b', /no program/],
  ['npx cross-env A=1 b', /PATH/],
  [`cross-env A='$B' c`, /changes/],
  ['cross-env A=b\\\\c d', /changes/],
  ['cross-env-shell a', /second shell/],
]);

describe('set-output', () => {
  table('set-output', [
    ['echo ::add-path::/a', 'echo /a >> "${GITHUB_PATH:-/dev/stdout}"'],
    ['echo ::set-output name=a::b >&2', 'echo ::set-output name=a::b >&2'],
    ['echo "::set-output name=a::b\nc"', /several lines/],
    [`a="\${a//$'\\n'/%0A}"; echo "::set-output name=a::$a"`, /%0A/],
    [`docker run a echo ::set-output name=a::b`, /behind docker/],
    ['a=$(echo ::set-output name=a::b)', /takes its output/],
    ['{ echo ::set-output name=a::b; } >log', /takes its output/],
    ['for a; do echo ::set-output name=a::b; done | sort', /takes its output/],
    ['{ echo ::add-path::/a; } 2>log', '{ echo /a >> "${GITHUB_PATH:-/dev/stdout}"; } 2>log'],
  ]);

  test('has a notice for a value that may hold a line break', () => {
    expect(run('set-output', 'echo "::set-output name=a::b"; echo "::set-output name=a::$b"').notices).toMatchObject([
      { start: 31 },
    ]);
  });

  test.skipIf(lacks('bash'))('writes in Bash the names and values that the commands gave', () => {
    const values = [`b c`, `it's`, `\\"b\\"`, '$v', '$(echo "d  e")', '${v}::f', '*', '', '\\$v', 'a=b'];
    const lines = [
      ...values.map((value) => `echo "::set-output name=k::${value}"`),
      ...['b', '$v', '"$v"', `'b  "c"' d`, '$(echo 1)', ''].map((value) => `echo ::set-output name=k::${value}`),
      `echo '::set-output name=k::'"$v"'$v'`,
      `echo "::set-output name=$k::$k"`,
      `echo "::set-output name=k::" $v`,
      `printf %s\\\\n "::set-output name=k::$v"`,
    ].join('\n');
    const { output, replaced } = run('set-output', lines, 'a.sh', 'github-actions');
    const env = { v: `1  "2" '3'`, k: 'key', GITHUB_OUTPUT: 'out' };
    const commands = String(runShell('bash', lines, env).stdout);
    const file = String(runShell('bash', `${output}\necho "$(<out)"`, env).stdout);
    expect(file).toBe(commands.replace(/^::set-output name=(.*?)::/gm, '$1='));
    expect(replaced).toHaveLength(lines.split('\n').length);
  });
});
