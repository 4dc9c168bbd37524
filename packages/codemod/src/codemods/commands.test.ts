import { quote } from '@quahog/quote';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findProgram, lacks, runShell } from '../../../../test/support/programs.js';
import { addArgument, inlineVariables, removeArgument, renameCommand, renameVariable } from '../index.js';

test.each([
  ['npm  i && echo npm # npm', 'pnpm  i && echo npm # npm'],
  ['sudo -u npm env A=1 "npm" i', 'sudo -u npm env A=1 pnpm i'],
  [`sh -c "npm i $x; npm t" npm`, `sh -c "pnpm i $x; pnpm t" npm`],
  [`eval 'n'pm; env -S 'npm i'`, `eval 'pnpm'; env -S 'pnpm i'`],
  [`env -S 'npm i' a`, `env -S 'pnpm i' a`],
  ['find . -exec npm i \\; | xargs npm', 'find . -exec pnpm i \\; | xargs pnpm'],
  ['bash <<-E\n\tnpm i\n\tE\ncat <<E\nnpm `npm`\nE', 'bash <<-E\n\tpnpm i\n\tE\ncat <<E\nnpm `pnpm`\nE'],
  ['npm() { command npm "$@"; }; npm', 'pnpm() { command pnpm "$@"; }; pnpm'],
  ['npm() { :; }; export -f npm; unset npm; unset -f npm', 'pnpm() { :; }; export -f pnpm; unset npm; unset -f pnpm'],
  ['/bin/npm; npm-x; $npm', '/bin/npm; npm-x; $npm'],
])('renameCommand in %j', (source, expected) => expect(renameCommand(source, 'npm', 'pnpm')).toBe(expected));

test('renameCommand takes several words, and quotes them', () => {
  expect(renameCommand('npm  ci -s; npm t', ['npm', 'ci'], ['pnpm', 'install'])).toBe('pnpm  install -s; npm t');
  expect(renameCommand('a', 'a', 'if')).toBe("'if'");
  expect(renameCommand('yarn c8 a', 'c8', 'b')).toBe('yarn b a');
  expect(renameCommand('xargs', 'echo', 'b')).toBe('xargs');
  expect(() => renameCommand('b() { a; }', 'a', 'b')).toThrow(/call itself/);
  expect(renameCommand('a() { a; }', 'a', 'b')).toBe('b() { b; }');
  expect(renameCommand(`'{{a}}' c`, '{{a}}', '{{b}}')).toBe(`'{{b}}' c`);
  expect(() => renameCommand('a() { :; }', 'a', 'b c')).toThrow(expect.objectContaining({ code: 'unquotable' }));
});

test.each([
  ['rm a >log # c', {}, 'rm a -v >log # c'],
  ['rm a -- b', {}, 'rm a -v -- b'],
  ['rm a', { at: 'start' }, 'rm -v a'],
  ['rm -v a', {}, 'rm -v a'],
  ['rm>log', {}, 'rm -v >log'],
  ['rm a\\', {}, 'rm a\\\\ -v'],
  ['xargs rm', {}, 'xargs rm -v'],
  ['find -exec rm a \\; -print', {}, 'find -exec rm a -v \\; -print'],
  ['find -exec rm {} +', {}, 'find -exec rm -v {} +'],
  [`sh -c 'rm a; b'`, {}, `sh -c 'rm a -v; b'`],
  [`sh -c "rm $a"`, {}, `sh -c "rm $a -v"`],
])('addArgument in %j', (source, options, expected) => expect(addArgument(source, 'rm', '-v', options)).toBe(expected));

test.each([
  ['git push -f a "-f"; git add -f', '-f', {}, 'git push a; git add -f'],
  ['git push \\\n  -f \\\n  a', '-f', {}, 'git push \\\n  a'],
  ['git push a -- -f', '-f', {}, 'git push a -- -f'],
  ['git push 2 -f>log', '-f', {}, 'git push 2 >log'],
  ['git push -f --force $f', /^-f$|^--force/g, {}, 'git push $f'],
  ['git push --repo a --repo="$b" c', '--repo', { withValue: true }, 'git push c'],
  [`sudo sh -c 'git push -f'; eval git push -f a`, '-f', {}, `sudo sh -c 'git push'; eval git push a`],
])('removeArgument in %j', (source, argument, options, expected) => {
  expect(removeArgument(source, ['git', 'push'], argument, options)).toBe(expected);
});

test.each([
  ['sudo -E grep -E a f', 'sudo', '-E', 'sudo grep -E a f'],
  ['sudo -E --new grep -E a', 'sudo', '-E', 'sudo --new grep -E a'],
  ['parallel -k sort -k 2', 'parallel', '-k', 'parallel sort -k 2'],
  ['find . -print -exec a -print \\; -print', 'find', '-print', 'find . -exec a -print \\;'],
  [`bash -x -c 'a' b -x; bash -x run.sh -x`, 'bash', '-x', `bash -c 'a' b -x; bash run.sh -x`],
  ['uv run -q pytest -q', ['uv', 'run'], '-q', 'uv run pytest -q'],
  ['uv run pytest -q', ['uv', 'run', 'pytest'], '-q', 'uv run pytest'],
  ['bash run.sh -x', ['bash', 'run.sh'], '-x', 'bash run.sh'],
  ['concurrently a b -k', 'concurrently', '-k', 'concurrently a b'],
  ['npm --new install $a -g', 'npm', '-g', 'npm --new install $a'],
])("a wrapper's arguments end where its program starts: removing from %j", (source, command, argument, expected) =>
  expect(removeArgument(source, command, argument)).toBe(expected),
);

test.each([
  ['xargs -0 rm -r', 'xargs', '-r', 'xargs -0 -r rm -r'],
  ['timeout 5 curl -v', 'timeout', '-v', 'timeout -v 5 curl -v'],
  ['env A=1 a', 'env', 'B=2', 'env A=1 B=2 a'],
  ['sudo -n --new x a', 'sudo', '-E', 'sudo -n -E --new x a'],
  ['npx jest a', ['npx', 'jest'], '--ci', 'npx jest a --ci'],
  ['find . -exec a {} +', 'find', '-print', 'find . -exec a {} + -print'],
  ['watch ls', 'ls', '-l', 'watch ls -l'],
])("a wrapper's arguments end where its program starts: adding to %j", (source, command, argument, expected) =>
  expect(addArgument(source, command, argument)).toBe(expected),
);

test('the closing bracket of a test is no argument', () =>
  expect(addArgument('[ a ]', '[', ['-a', 'b'])).toBe('[ a -a b ]'));

describe.each([
  ['renameCommand', (source, options?) => renameCommand(source, 'a', 'c d', options), `'c d' $b -v`],
  ['addArgument', (source, options?) => addArgument(source, 'a', 'c d', options), `a $b -v 'c d'`],
  ['removeArgument', (source, options?) => removeArgument(source, 'a', '-v', options), 'a $b'],
  ['renameVariable', (source, options?) => renameVariable(source, 'b', 'c', options), 'a $c -v'],
  ['inlineVariables', (source, options?) => inlineVariables(source, { b: 'c' }, options), 'a c -v'],
])('%s', (_, edit, edited) => {
  test('edits a script as Windows saves it', () => {
    const saved = (line) => `\ufeffif x; then\r\n  ${line}\r\nfi\r\n`;
    expect(edit(saved('a $b -v'))).toBe(saved(edited));
    expect(() => edit('a\r\nb\r\nc "')).toThrow(expect.objectContaining({ start: 8, line: 3, column: 3 }));
  });

  test('has limits that can be raised', () => {
    const nested = (line) => `${'( '.repeat(120)}${line}${' )'.repeat(120)}`;
    expect(() => edit(nested('a $b -v'))).toThrow(expect.objectContaining({ code: 'limit' }));
    expect(edit(nested('a $b -v'), { maxDepth: 200 })).toBe(nested(edited));
    expect(() => edit('a $b', { maxLength: 3 })).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

test('text that its carrier cannot hold is refused', () => {
  const refusal = expect.objectContaining({ code: 'unquotable' });
  expect(() => addArgument('sh <<E\na\nE\n', 'a', 'x\nE\ny')).toThrow(refusal);
  expect(() => addArgument('cat <<E\n$(a)\nE\n', 'a', 'x\nE\ny')).toThrow(refusal);
  expect(() => addArgument('find -exec a \\;', 'a', ';')).toThrow(refusal);
  expect(() => addArgument('a', 'a', '\0')).toThrow(refusal);
});

test('arguments of the wrong type', () => {
  expect(() => renameCommand('a', [], 'b')).toThrow(TypeError);
  expect(() => renameCommand('a', 'a', 1)).toThrow(TypeError);
  expect(() => addArgument('a', 'a', 'b', { at: 'middle' })).toThrow(TypeError);
  expect(() => removeArgument('a', 'a')).toThrow(TypeError);
});

test.skipIf(lacks('bash'))('an added argument reaches the program through any quoting', () => {
  const bash = quote(findProgram('bash'));
  const carriers = [
    'printf %s.',
    'eval printf %s.',
    `eval 'printf %s.'`,
    `eval "eval 'printf %s.'"`,
    `eval $'printf\\t%s.'`,
    'echo "`printf %s.`"',
    'echo "`echo "\\`printf %s.\\`"`"',
    `${bash} <<E\nprintf %s.\nE`,
    `${bash} <<'E'\nprintf %s.\nE`,
  ];
  const text = fc.string({ unit: fc.constantFrom(...`ab '"\\$\`*;#!~{},\n`), maxLength: 6 });
  for (const carrier of carriers) {
    const values = fc.sample(text, 25);
    const script = values.map((value) => addArgument(carrier, 'printf', value)).join('\n');
    const end = carrier.startsWith('echo') ? '.\n' : '.';
    expect(String(runShell('bash', script).stdout), carrier).toBe(values.map((value) => value + end).join(''));
  }
});

test.each([
  ['docker run -v a:b --rm img grep -v', 'docker', 'docker run --rm img grep -v'],
  ['docker run --new img -v a', 'docker', 'docker run --new img -v a'],
  ['podman exec -it $flags -v a:b box sh -c a -v', 'podman', 'podman exec -it $flags box sh -c a -v'],
])('removing a volume from %s leaves the program alone', (source, command, expected) => {
  expect(removeArgument(source, command, '-v', { withValue: true })).toBe(expected);
});

test('the options of ssh and of a container end before the program', () => {
  expect(removeArgument('ssh -v -p 22 host -v grep -v a', 'ssh', '-v')).toBe('ssh -p 22 host grep -v a');
  expect(addArgument('ssh host grep -q a', 'ssh', '-q')).toBe('ssh -q host grep -q a');
  expect(addArgument('docker run -e A $img', ['docker', 'run'], '--rm')).toBe('docker run -e A --rm $img');
});

test.each(['npm exec jest', 'dotenv jest'])('an option is not added where %s would not pass it on', (source) => {
  expect(() => addArgument(source, 'jest', '--ci')).toThrow(expect.objectContaining({ code: 'unquotable' }));
});

test('only the first `--` belongs to the command', () => {
  expect(removeArgument('npm run a -- -- b', ['npm', 'run'], '--')).toBe('npm run a -- b');
});

test.each([
  ['docker run --rm -v $PWD:/a -it --name=b node:22 npm t', true],
  ['docker compose -f a.yml run -e A=1 -T web npm t', true],
  ['docker-compose exec -u root web sudo npm t', true],
  ['docker run --rm $IMAGE npm t', true],
  ['kubectl exec a -c b -- npm t', true],
  ['$SUDO npm t', true],
  ['${sudo_cmd:-} -E A=1 npm t', true],
  ['docker run npm t', false],
  ['docker run -w npm node t', false],
  ['docker run $FLAGS npm t', false],
  ['docker run --new a npm t', false],
  ['docker run --entrypoint ls node npm t', false],
  ['docker compose build run web npm t', false],
  ['$SUDO_USER npm t', false],
  ['$ECHO npm t', false],
])('npm is the program in %s: %s', (source, isProgram) => {
  expect(renameCommand(source, 'npm', 'pnpm')).toBe(isProgram ? source.replace('npm', 'pnpm') : source);
});
