import { describe, expect, test } from 'vitest';
import { invocations } from './index.js';

/** `name` for a program, `name()` for a function, `?reason` for what cannot be known. */
const summary = (source, options?) =>
  invocations(source, options)
    .map(({ kind, name, reason }) => (kind === 'dynamic' ? `?${reason}` : kind === 'function' ? `${name}()` : name))
    .join(' ');

const table = (cases) => test.each(cases)('%j', (source, expected) => expect(summary(source)).toBe(expected));

describe('names', () =>
  table([
    ['A=1 >out', ''],
    ['a | b && ! c; (d) & echo "$(e `f`)" <(g)', 'a b c d echo e f g'],
    ['cat <<E\n$(a)\nE\nb', 'cat a b'],
    [`\\rm; 'r'"m"; $'\\x72m'; /bin/rm; [ a ]; '*'; {}`, 'rm rm rm /bin/rm [ * {}'],
    ['$a; "$b"/c; r?; r*; [r]m; {rm,x}; {1..2}; @(rm); ~/rm', Array(9).fill('?name').join(' ')],
    ['$(which rm) x', '?name which'],
    ['echo ${a b}', 'echo ?invalid'],
    ['constructor; __proto__ x', 'constructor __proto__'],
  ]));

// sudo, doas, su and the package managers are as their manuals say. The others are run in real-tools.test.ts.
describe('wrappers', () =>
  table([
    ['sudo -Eu root A=1 -H --chdir=/ -- rm x', 'sudo rm'],
    ['sudo -l rm; sudo -e file; sudo -v; sudo', 'sudo sudo sudo sudo'],
    ['sudo -i; doas -s; su - bob; chroot /mnt', 'sudo ?input doas ?input su ?input chroot ?input'],
    [`sudo -s '$X'`, 'sudo ?name'],
    ['tini -g -- gosu app a; dumb-init su-exec app:app b; bun x c', 'tini gosu a dumb-init su-exec b bun c'],
    [`'C:\\Git\\bash.exe' -c 'npx.cmd a'`, 'C:\\Git\\bash.exe npx.cmd a'],
    ['doas -u root rm', 'doas rm'],
    [`su - bob -c 'a; b'; su -c c`, 'su a b su c'],
    [`su -s /bin/rm bob -c a`, 'su ?unsupported a'],
    ['npx -y -p typescript tsc -p x; npx --yes cross-env@7 A=1 jest', 'npx tsc npx cross-env@7 jest'],
    [`npx -c 'a && b'`, 'npx a b'],
    ['npm exec -- a; npm -w x x b; npm --foo run c; npm --foo exec d', 'npm a npm b npm npm ?unknown-option'],
    [`pnpm -F x exec a; pnpm dlx b; pnpm -c exec 'c | d'; yarn dlx e; bunx f`, 'pnpm a pnpm b pnpm c d yarn e bunx f'],
    ['npm "$verb" a; npm install "$name"', 'npm ?argument npm'],
    [`cross-env A=1 B="$b" jest; cross-env-shell A=1 'a && b'`, 'cross-env jest cross-env-shell a b'],
    [`watch -n1 'a | b'; watch -x 'c d'`, 'watch a b watch c d'],
    [`alias l='ls | less' x`, 'alias ls less'],
    ['time a | b; time -v c', 'a b c'],
    ['xargs', 'xargs echo'],
    ['command -v a; trap - EXIT; trap INT; env --help a; bash --version', 'command trap trap env bash'],
  ]));

describe('task runners', () =>
  table([
    [
      'dotenv -e .env -c -v A=1 -- a; dotenv -c test b; dotenv -f x run -- c; dotenv list',
      'dotenv a dotenv b dotenv c dotenv',
    ],
    ['dotenvx run -fk x --no-native -- a; yarn -s cross-env A=1 b', 'dotenvx a yarn cross-env b'],
    [`npx --legacy-peer-deps --no-audit --tag=x --any=y a; bun exec 'b; c'`, 'npx a bun b c'],
    ['dotenvx run -f x -- a; env-cmd -f x b', 'dotenvx a env-cmd b'],
    ['c8 --all -r text --clean false a; c8 report; nyc --no-clean --reporter=x b; nyc merge', 'c8 a c8 nyc b nyc'],
    ['uv run --with x --no-sync a; uv tool run b; uvx c; uv run -m d; uv sync', 'uv a uv b uvx c uv uv'],
    ['poetry -C x run a; pipenv run b; bundle exec c; pipx run --spec x d', 'poetry a pipenv b bundle c pipx d'],
    ['yarn workspace "$w" exec a; yarn workspaces foreach -Apv exec b; yarn workspace x run c', 'yarn a yarn b yarn'],
    ['pnpm recursive --parallel exec a; corepack pnpm@9 exec b; corepack enable', 'pnpm a corepack pnpm@9 b corepack'],
    ['npm exec --yes false a; npm exec timeout 5 -- b; npx --yes false c', 'npm a npm timeout b npx false'],
    [`concurrently -n x,y 'a && b' -k c npm:d`, 'concurrently a b c npm'],
    ['concurrently -P a -- b', 'concurrently a'],
    [
      `nodemon -w x --exec 'a; b'; nodemon -x npx -e ts c; nodemon x.js`,
      'nodemon a b nodemon npx c nodemon ?unsupported',
    ],
    ['xvfb-run -a -s x a; mise x node -- b; mise install', 'xvfb-run a mise ?unsupported mise'],
    [`docker run -v a:b node bash -ec 'a'; docker exec x b; docker ps`, 'docker bash a docker b docker'],
    ['docker run --entrypoint sh node -c a; ssh host a; ssh -V', 'docker ?unsupported ssh ?unsupported ssh'],
    ['x=${ a; }', 'a'],
  ]));

describe('the programs of a package', () => {
  table([
    ['yarn jest; pnpm jest; bun run jest; run jest', 'yarn pnpm bun run'],
    ['yarn node a.js; pn exec a; pnx b; concurrently --prefixColors red c', 'yarn node pn a pnx b concurrently c'],
    ['node -r a --inspect ./node_modules/.bin/c8 b', 'node ./node_modules/.bin/c8 b'],
    ['node a.js node_modules/.bin/b; node -p node_modules/.bin/b; node', 'node node node'],
  ]);

  test.each([
    ['yarn -s jest; yarn run -T a; pnpm b; bun run --bun c; bun d; run e', 'yarn jest yarn a pnpm b bun c bun d run e'],
    ['yarn build; pnpm build; bun run build; yarn c8 a; yarn web:test', 'yarn pnpm bun yarn yarn'],
    ['yarn; yarn add a; pnpm view a; pnpm run a; bun test; bun run a.ts', 'yarn yarn pnpm pnpm bun bun'],
    ['yarn run add; yarn exec a; sudo pnpm nyc b', 'yarn add yarn a sudo pnpm nyc b'],
    ['yarn --cwd web a; pnpm -r b; yarn "$c"', 'yarn ?argument pnpm ?argument yarn ?argument'],
  ])('%j, given the scripts', (source, expected) => {
    expect(summary(source, { scripts: ['build', 'c8'] })).toBe(expected);
  });
});

describe('what cannot be known', () =>
  table([
    ['env --new x a', 'env ?unknown-option'],
    ['sudo -h host a', 'sudo ?unknown-option'],
    ['sudo $flags a', 'sudo ?name'],
    ['sudo -$flags a', 'sudo ?argument'],
    ['sudo -u "$user" a', 'sudo a'],
    ['sudo --user="$user" a', 'sudo a'],
    ['sudo -u $user a', 'sudo ?argument a'],
    ['sudo -u"$user" a', 'sudo ?argument a'],
    ['sudo -u "$@" a', 'sudo ?argument a'],
    ['timeout "$limit" a', 'timeout ?argument a'],
    ['env A="$x" a; env A=$x b', 'env a env ?argument b'],
    [`env -S "$x"; env -S '\${X} a'; env -S '"a'`, 'env ?script env ?name env ?invalid'],
    ['xargs -I% % x; xargs -i {}', 'xargs ?name xargs ?name'],
    ['xargs env', 'xargs ?name env'],
    ['xargs sh -c', 'xargs ?script sh'],
    [`xargs -I{} sh -c 'a {}'`, 'xargs sh ?script a'],
    [`xargs sh -c 'a "$@"' _`, 'xargs sh a'],
    ['find . -exec {} \\; -execdir ./{} +', 'find ?name ?name'],
    ['find $where -type f', 'find ?argument'],
    ['find "$where" -name "$x" -exec a "$y" {} +', 'find a'],
    ['find . -name *.txt', 'find'],
    ['find . "$action" a \\;', 'find ?argument'],
    ['find . -exec a "$end" -exec b \\;', 'find a ?argument'],
    ['eval "$x"; eval a $x; eval b *', 'eval ?script eval a ?script eval b ?script'],
    ['sh -c "$(a)"', 'sh ?script a'],
    ['curl x | sh; sh <file; bash file; . file', 'curl sh ?input sh ?input bash ?input . ?input'],
    ['sh <<E <file\na\nE', 'sh ?input'],
    ['sh <<E\na $x\nE', 'sh a ?script'],
    [`sh -c 'a; fi'`, 'sh a ?invalid'],
    [`yarn exec 'a && b'`, 'yarn ?unsupported'],
    ['fish -c a; parallel b', 'fish ?unsupported parallel ?unsupported'],
  ]));

describe('functions', () =>
  table([
    ['f() { a; }; f; eval f; time f', 'a f() eval f() f()'],
    ['f() { g; f; }; g() { a; }; f', 'g() f() a f()'],
    ['f() { g; }; f; g() { a; }', 'g f() a'],
    ['f; f() { a; }', 'f a'],
    ['(f() { a; }; f); f', 'a f() f'],
    ['x && f() { a; }; f', 'x a f'],
    ['if x; then f() { a; }; fi; f', 'x a f'],
    ['f() { a; }; command f; env f; sh -c f', 'a command f env f sh f'],
    ['f() { a; }; unset -f f; f', 'a unset f'],
    ['sudo() { a; }; sudo b', 'a sudo()'],
  ]));

test('a result has its arguments, its wrappers and its range', () => {
  expect(invocations('/bin/env rm -f $x')).toEqual([
    { kind: 'static', name: '/bin/env', args: ['rm', '-f', null], start: 0, end: 8, via: [] },
    { kind: 'static', name: 'rm', args: ['-f', null], start: 9, end: 11, via: ['env'] },
  ]);
});

test.each([
  `sh -c "x \\"y\\"; bash -c 'z; target'"`,
  `sh -c $'x\\ty\\ntarget'`,
  "echo `x \\$y; sh -c '\\\\x; target'`",
  'sh <<-E\n\tx \\$y\n\ttarget\n\tE',
  `env --split-string='A="1 2" target'`,
  `eval 'x;' "target" y`,
])('the range inside %j is that of the name', (source) => {
  const { start, end } = invocations(source).find(({ name }) => name === 'target');
  expect(source.slice(start, end)).toBe('target');
});

test('nesting is limited', () => {
  for (const wrapper of ['eval ', 'env ', 'xargs ']) {
    const found = invocations(`${wrapper.repeat(5000)}a`);
    expect(found).toHaveLength(18);
    expect(found.at(-1)).toMatchObject({ kind: 'dynamic', reason: 'limit' });
  }
  expect(summary(`env ${'-S '.repeat(5000)}a`)).toBe('env ?limit');
  expect(summary(`sh -c '${'( '.repeat(200)}'`)).toBe('sh ?limit');
});

test('one here-document is read once, however many shells inherit it', () => {
  expect(summary('find -exec sh \\; -exec sh \\; <<E\na\nE')).toBe('find sh sh ?input a');
});

test('bad input', () => {
  expect(() => invocations('a "b')).toThrow(expect.objectContaining({ code: 'unterminated-quote', start: 2 }));
  expect(summary('a "b', { tolerant: true })).toBe('a ?invalid');
  expect(() => invocations('abc', { maxLength: 2 })).toThrow(expect.objectContaining({ code: 'limit' }));
  expect(() => invocations(undefined)).toThrow(TypeError);
});
