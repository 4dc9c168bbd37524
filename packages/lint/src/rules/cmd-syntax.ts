import { spanOfMatch } from '@quahog/excerpts';
import { removeQuotes, type Span } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { commandsNamed } from '../queries/named-commands.js';
import { manifest } from './package-scripts.js';

/** In lower case, or with a letter or two, it is more likely a format such as that of `date +%Y%m%d`. */
const VARIABLE = /%(?:[A-Z][A-Z\d_]+|npm_\w+|cd)%/;

/** Tools that fill in `%NAME%` themselves, and commands in which it is a placeholder to be replaced. */
const HANDLES_PERCENT = /\b(?:cross-var|cross-env|dotenv|env-cmd|sed|replace|date|cmd)\b/;

/** `scripts\build.js`. A backslash before a dot alone is more likely part of a regular expression. */
const BACKSLASH_PATH = /^[\w.-]+\\\w[\w.-][\w.\\-]*$/;

const BUILTINS = 'rd rmdir del erase copy xcopy robocopy move ren md mklink start'.split(' ');

type Found = [span: Span, message: string];

export const cmdSyntax: Rule = {
  summary: 'Syntax of cmd.exe in a package script, which sh runs on Linux and macOS.',
  reason:
    'In sh, `set NAME=value` sets `$1` and no variable, so the script runs without it and reports no error. `%NAME%` ' +
    'stays as it is, `>nul` makes a file, and a backslash drops out of a path. A script whose name has `win` or ' +
    '`windows` as a part, such as `build:win`, is not reported. A project may be for Windows only, so this is a warning.',
  severity: 'warning',
  category: 'suspicious',
  host: 'package-json',
  runners: ['sh', 'ash', 'bash'],
  holdsForAnyShell: true,
  checksBrokenText: true,
  check(tree, report) {
    if (tree.snippet.shell.isForWindows) return;
    const [first] = findAll(tree);
    if (first) report(...first);
  },
  examples: {
    file: 'package.json',
    bad: [
      'set NODE_ENV=production && webpack',
      'serve --port %PORT%',
      'rmdir /s /q dist',
      'tsc >nul',
      'node scripts\\build.js',
      'if exist dist rimraf dist',
    ].map(manifest),
    good: [
      'cross-env NODE_ENV=production webpack',
      'set -e; date +%Y%m%d',
      'export A=1 || set A=1 && webpack',
      'cross-var serve --port %PORT%',
      'del dist && find . -name \\*.js',
    ].map(manifest),
  },
};

/** One finding for a script is enough, since all of it has to be rewritten. */
function* findAll(tree: Tree): Generator<Found> {
  for (const { node, args } of commandsNamed(tree, ['set', 'SET'])) {
    const name = /^(\w+)=/.exec(removeQuotes(args[0]?.parts ?? [], () => ''))?.[1];
    // `export A=1 || set A=1` is written for both shells.
    if (name && tree.model.definitionsOf(name).length === 0)
      yield [node, `in sh, \`set\` does not set \`${name}\`; use cross-env`];
  }
  const exists = /(?<![^\s(&|])if (?:not )?exist /i.exec(tree.text);
  if (exists) yield [spanOfMatch(exists), 'only cmd.exe has `if exist`; move this to a Node script'];
  const variable = HANDLES_PERCENT.test(tree.text) ? null : VARIABLE.exec(tree.text);
  if (variable) yield [spanOfMatch(variable), `sh leaves \`${variable[0]}\` as it is; use cross-env and \`$NAME\``];
  for (const { node, name, args } of commandsNamed(tree, BUILTINS)) {
    const hasSwitch = args.some((word) => /^\/[a-z]$/i.test(knownText(word) ?? ''));
    if (hasSwitch) yield [node, `this \`${name}\` works only on Windows; use a tool such as shx`];
  }
  for (const redirect of tree.all('Redirect')) {
    if (knownText(redirect.target)?.toLowerCase() === 'nul') yield [redirect, 'in sh this writes a file named `nul`'];
  }
  for (const word of tree.all('Word')) {
    if (!BACKSLASH_PATH.test(tree.sourceOf(word))) continue;
    yield [word, 'sh drops the backslashes from this path; write `/`, which Node takes on Windows too'];
  }
}
