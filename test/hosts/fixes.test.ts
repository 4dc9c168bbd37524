import { expect, test } from 'vitest';
import { fixFile } from '@quahog/lint';

const step = (run) => `jobs:\n  a:\n    steps:\n      - run: ${run.replaceAll('\n', '\n          ')}\n`;
const service = (command) => `services:\n  a:\n    command: ${command}\n`;
const workflow = '.github/workflows/a.yml';

test.each([
  ['package.json', String.raw`{"scripts":{"a":"a \"b\"\t$c"}}`, String.raw`{"scripts":{"a":"a \"b\"\t\"$c\""}}`],
  [workflow, step('a $b # c'), step('a "$b" # c')],
  [workflow, step("$a/b 'c'"), step(`'"$a/b" ''c'''`)],
  [workflow, step('a\n$b\n\nc $d'), step('a\n"$b"\n\nc "$d"')],
  [workflow, step("'find ''a''\n-name *.c'"), step("'find ''a''\n-name ''*.c'''")],
  [workflow, step('"a \\U0001F600\\x41 \\\n$b\\nc $d"'), step('"a \\U0001F600\\x41 \\\n\\"$b\\"\\nc \\"$d\\""')],
  [workflow, step('|-\n$a/b\n\n  c `pwd`'), step('|-\n"$a/b"\n\n  c "$(pwd)"')],
  [workflow, step('>+ # c\na\n$b\n  c $d'), step('>+ # c\na\n"$b"\n  c "$d"')],
  [workflow, step('a=`b ${{ c }}`'), step('a=`b ${{ c }}`')],
  ['.gitlab-ci.yml', 'a:\n  script: [b $c, "d $e"]\n', 'a:\n  script: [b "$c", "d \\"$e\\""]\n'],
  ['compose.yml', service('sh -c "a $$b `pwd`"'), service('sh -c "a \\"$$b\\" \\"$$(pwd)\\""')],
  ['compose.yml', service("sh -c 'find -name *.c'"), service("sh -c 'find -name '\\''*.c'\\'''")],
  ['Dockerfile', 'RUN a=`b \\\n# c\n d` \\\n && e $f\n', 'RUN a=$(b \\\n# c\n d) \\\n && e "$f"\n'],
  ['Dockerfile', 'CMD ["sh", "-c", "a $b"]\n', 'CMD ["sh", "-c", "a \\"$b\\""]\n'],
  ['Procfile', 'web: a $b\n', 'web: a "$b"\n'],
])('%s: %j', (path, text, output) => {
  expect(fixFile(text, path, { unsafe: true }).output).toBe(output);
  const saved = (clean) => `\ufeff${clean.replaceAll('\n', '\r\n')}`;
  expect(fixFile(saved(text), path, { unsafe: true }).output).toBe(saved(output));
});

test('leave out one that would change how the file is read, and keep the others', () => {
  // Quoted, the brackets would be the JSON form.
  const { output } = fixFile('RUN [ $a ]\nRUN b $c\n', 'Dockerfile', { unsafe: true });
  expect(output).toBe('RUN [ $a ]\nRUN b "$c"\n');
});

test('in a here-document', () => {
  expect(fixFile('RUN <<E\na $b\nE\n', 'Dockerfile', { unsafe: true }).output).toBe('RUN <<E\na "$b"\nE\n');
});
