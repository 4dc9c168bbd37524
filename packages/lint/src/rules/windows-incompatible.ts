import { isName, type Span } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { manifest, windowsRule } from './package-scripts.js';

/** Programs and builtins that Windows lacks. */
const UNIX_ONLY = new Set(
  `rm cp mv ln ls cat touch chmod chown grep sed awk head tail wc cut tr tee xargs which pwd sleep kill env export
   source . test [ true false exec trap unset printf sh bash sudo rsync`.split(/\s+/),
);

const COMPOUNDS = ['If', 'For', 'While', 'Until', 'Case', 'Group', 'TestCommand', 'FunctionDefinition'] as const;

type Found = [span: Span, problem: string];

export const windowsIncompatible = windowsRule({
  summary: 'A package script that cannot run on Windows, because it needs a Unix program or the syntax of sh.',
  reason:
    'On Windows, npm runs scripts with cmd.exe. It has no `rm`, `cp` or `export`, and cannot start a `.sh` file. It ' +
    'does not know `$NAME`, `$(…)`, `;`, `/dev/null`, or the loops and conditions of sh. Each script is reported ' +
    'once. A variable after `cross-env` is not reported.',
  check(tree, report) {
    const [first] = [...programsIn(tree), ...syntaxIn(tree)].sort(([a], [b]) => a.start - b.start);
    if (first) report(first[0], `on Windows, ${first[1]}; use a Node script, or a tool such as shx or cross-env`);
  },
  examples: {
    file: 'package.json',
    bad: [
      'rm -rf dist && tsc',
      'mkdir -p dist/types',
      './build.sh',
      'tsc; jest',
      'serve --port $PORT',
      'tsc >/dev/null',
      'for f in a b; do tsc "$f"; done',
    ].map(manifest),
    good: [
      'rimraf dist && tsc',
      'cross-env serve --port $PORT',
      'cd app && node -e "a(); b()" > log || exit 1',
      'mkdir dist',
    ].map(manifest),
  },
});

function* programsIn(tree: Tree): Generator<Found> {
  for (const { words } of tree.all('SimpleCommand')) {
    const [word, option] = words;
    const name = knownText(word);
    if (!word || name === undefined) continue;
    if (UNIX_ONLY.has(name)) yield [word, `there is no \`${name}\``];
    else if (name.endsWith('.sh')) yield [word, 'cmd.exe cannot run a shell script'];
    else if (name.includes('/') && !/^["']/.test(tree.sourceOf(word)))
      yield [word, 'cmd.exe ends the name of a program at `/`'];
    else if (option && name === 'mkdir' && knownText(option) === '-p')
      yield [option, '`mkdir` takes `-p` for a folder'];
  }
}

function* syntaxIn(tree: Tree): Generator<Found> {
  for (const type of COMPOUNDS) for (const node of tree.all(type)) yield [node, 'cmd.exe does not know this syntax'];
  for (const node of tree.all('CommandSubstitution')) yield [node, 'cmd.exe does not substitute commands'];
  for (const node of tree.all('Redirect'))
    if (knownText(node.target) === '/dev/null') yield [node, 'there is no `/dev/null`'];
  const [first, second] = tree.script.body;
  if (first && second && tree.text.slice(first.end, second.start).includes(';')) {
    yield [{ start: first.end, end: second.start }, '`;` does not separate commands'];
  }
  if (/\bcross-(?:env|var)\b/.test(tree.text)) return;
  for (const node of tree.all('Parameter')) {
    if (isName(node.name)) yield [node, `cmd.exe does not expand \`$${node.name}\``];
  }
}
