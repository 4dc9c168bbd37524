import { spanOfMatch } from '@quahog/excerpts';
import { isName, removeQuotes, type Span, type Word } from '@quahog/lexer';
import { isFileTest, isNumberTest } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isInCapitals, isWellKnownVariable } from '../hints/environment.js';
import { nameWordOf, programNamedBy, programOf, setOf } from '../queries/commands.js';
import { namesInFile } from '../queries/mentions.js';
import { testsOf } from '../queries/tests.js';
import { parametersIn } from '../queries/uses.js';
import { isSetAt, readsOf } from '../queries/variables.js';

const TAKE_PATHS = setOf('cat cd chmod chown cp ln ls mkdir mv rm rmdir source . touch');

/** Programs with a `{name}` of their own: in a format, a template or a block of code. */
const HAVE_BRACES = /^(?:[gm]?awk|sed|perl|python[\d.]*|ruby|node|jq|yq|gh|xargs|parallel|grep|kubectl|helm)$/;

type Found = (at: Span, name: string) => void;

export const missingDollar: Rule = {
  summary: 'The name of a variable without its `$`, as in `cp "key_file" backup` or `"{version}"`.',
  reason: 'The command gets the name and not the value. It is reported where the script sets that variable.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    const found: Found = (at, name) =>
      report(at, `this is the text \`${name}\`, and not the variable; write \`\${${name}}\``);
    findInTests(tree, found);
    findInBraces(tree, found);
    findInArguments(tree, found);
    for (const use of tree.all('Parameter')) {
      const [word] = /^:?[-=]$/.test(use.operator ?? '') ? (use.operands ?? []) : [];
      const name = nameSpelledBy(word);
      if (!word || !name?.includes('_') || name === use.name || !isInCapitals(name)) continue;
      if (isSetAt(tree, use, name) || isWellKnownVariable(name)) found(word, name);
    }
  },
  examples: {
    bad: [
      'key_file=a.pem\ncp "key_file" backup',
      'version=1.4\necho "release {version}"',
      'mode=$1\n[ "mode" = fast ]',
      'count=$#\n[ count -gt 1 ]',
      'E_USAGE=2\nexit E_USAGE',
      'DEFAULT_PORT=80\nserve "${PORT:-DEFAULT_PORT}"',
    ],
    good: [
      'key_file=a.pem\ncp "$key_file" backup',
      'key_file=a.pem\necho "key_file" is "$key_file"\nunset key_file',
      'build=1\nmkdir build\n[ -d build ]',
      'upstream=origin\ngit log HEAD..@{upstream}',
      'mode=$1\n[ "$2" = mode ]\ncount=1\n[[ count -gt 1 ]]',
      'name=a\nsed "s/{name}/$name/" b\necho "${page//{name\\}/b}" "%{name}" \'{name}\'',
    ],
  },
};

function nameSpelledBy(word: Word | undefined): string | undefined {
  const text = word && word.end - word.start < 80 ? knownText(word) : undefined;
  return text !== undefined && isName(text) ? text : undefined;
}

/** Few files are named like `KEY_FILE`, and people seldom quote a plain name. */
function isUnlikelyFile(tree: Tree, word: Word, name: string): boolean {
  const isQuoted = word.parts[0]?.type === 'DoubleQuoted';
  const isOnlyOne =
    (namesInFile(tree).get(name) ?? 0) <=
    (readsOf(tree).get(name)?.length ?? 0) + tree.model.definitionsOf(name).length + 1;
  const holdsOwnName = tree
    .stateAt(word)
    .variable(name)
    .texts.some((text) => text.includes(name));
  return name.includes('_') && (isQuoted || isInCapitals(name)) && isOnlyOne && !holdsOwnName;
}

function findInTests(tree: Tree, found: Found): void {
  for (const { node, operator = '', operands } of testsOf(tree)) {
    const isConstant = operands.length === 2 && operands.every((word) => knownText(word) !== undefined);
    for (const word of operands) {
      const name = nameSpelledBy(word);
      if (name === undefined || !(isSetAt(tree, word, name) || (isInCapitals(name) && readsOf(tree).has(name))))
        continue;
      // In `[[ ]]`, a bare name beside `-eq` is arithmetic.
      const needsValue = isNumberTest(operator) ? node.type === 'SimpleCommand' : isConstant;
      if (needsValue || (isFileTest(operator) && isUnlikelyFile(tree, word, name))) found(word, name);
    }
  }
}

function findInBraces(tree: Tree, found: Found): void {
  for (const literal of tree.all('Literal')) {
    if (!literal.value.includes('{')) continue;
    const ancestors = [...tree.ancestorsOf(literal)];
    const command = ancestors.find((node) => node.type === 'SimpleCommand');
    if (ancestors.some(({ type }) => /^(?:Parameter|HereDocument|CaseItem|BinaryTest)$/.test(type))) continue;
    if (!command || HAVE_BRACES.test(programNamedBy(nameWordOf(command)) ?? '')) continue;
    for (const match of literal.value.matchAll(/(?<![{%#^@])\{([A-Za-z_]\w{2,})\}(?!\})/g)) {
      const [at, name = ''] = [spanOfMatch(match, literal.start), match[1]];
      if (/[$\\]/.test(tree.text.charAt(at.start - 1)) || !isSetAt(tree, literal, name)) continue;
      // In `ATTRS{name}=="$name"` the author has written both on purpose.
      const isRead = parametersIn(tree, command).some((use) => use.name === name && !use.braced);
      if (!isRead && !tree.once(placeholdersIn).has(name)) found(at, name);
    }
  }
}

/** The names in braces that the script replaces itself, with `${text//…}` or a program such as `sed`. */
function placeholdersIn(tree: Tree): ReadonlySet<string | undefined> {
  const patterns = tree
    .all('Parameter')
    .flatMap(({ operator, operands = [] }) => (operator?.startsWith('/') ? operands : []));
  const scripts = tree
    .all('SimpleCommand')
    .flatMap((command) => (HAVE_BRACES.test(programOf(command) ?? '') ? command.words : []));
  const texts = [...patterns, ...scripts].map(({ parts }) => removeQuotes(parts, () => ' '));
  return new Set(texts.flatMap((text) => Array.from(text.matchAll(/\{(\w+)/g), ([, name]) => name)));
}

function findInArguments(tree: Tree, found: Found): void {
  for (const command of tree.all('SimpleCommand')) {
    const program = programOf(command);
    const needsNumber = program === 'exit' || program === 'return';
    for (const word of needsNumber || TAKE_PATHS.has(program) ? command.words.slice(1) : []) {
      const name = nameSpelledBy(word);
      if (name && isSetAt(tree, command, name) && (needsNumber || isUnlikelyFile(tree, word, name))) found(word, name);
    }
  }
}
