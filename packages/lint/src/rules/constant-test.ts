import { surround } from '@quahog/excerpts';
import { removeQuotes, type Word } from '@quahog/lexer';
import { HOLE, type Test } from '@quahog/semantic';
import { NO_CODE, unsafeFix, type Report, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isPattern } from '../queries/patterns.js';
import { testsOf } from '../queries/tests.js';
import { withoutDoubleQuotes } from '../queries/uses.js';

/** Text that a build step or a template engine replaces: `@NAME@`, `%name%`, `__NAME__`, `{{ name }}` or `<name>`. */
const PLACEHOLDER = /@\w+@|%\w+%|__\w+__|\{[{%\w]|<[%\w]|\(\(|PLACEHOLDER|REPLACE|CHANGE_?ME/;

/** `while [ 1 ]` means to loop for ever. */
const MEANT_TO_BE_TRUE = /^(?:[1-9]\d*|true|forever|:)$/i;

export const constantTest: Rule = {
  summary: 'A test that is always true or always false, such as `[ -n $name ]` or `[ -z "name" ]`.',
  reason:
    'A test of one word asks whether the word is empty. A word with fixed text in it never is, so a forgotten `$` or ' +
    'missing blanks around `=` decide the test once and for all. When `$name` is empty and unquoted, `[ -n $name ]` ' +
    'becomes `[ -n ]`, which is true. `while [ 1 ]` is not reported, nor is a placeholder such as `@PREFIX@`.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [2070, 2157, 2078, 2077, 2158, 2159],
  check(tree, report) {
    for (const question of testsOf(tree)) {
      const {
        node,
        operator,
        operands: [word],
      } = question;
      if (!word || (operator !== undefined && operator !== '-n' && operator !== '-z')) continue;
      if (fixedPartOf(word) !== '') checkFixed(question, word, report);
      else if (isSwitchInWords(tree, word)) {
        const message = 'this asks whether the value is empty, and `false` is not; compare it with `true`';
        report(word, message, undefined, { shellcheck: NO_CODE });
      } else if (
        operator === '-n' &&
        node.type === 'SimpleCommand' &&
        (mayVanish(word) || isBareExpression(tree, word))
      ) {
        const [part, ...others] = word.parts;
        const isSimple = part?.type === 'Parameter' && others.length === 0 && !part.operator && part.name !== '@';
        const message = 'this test is true for an empty value too; put the value in double quotes';
        report(word, message, isSimple && !part.subscript ? unsafeFix(...surround(word, '"')) : undefined);
      }
    }
  },
  examples: {
    bad: [
      ['[ -n $name ] && greet', '[ -n "$name" ] && greet'],
      '[ -n $(git status -s) ]',
      '[ -z "name" ]',
      '[[ -n "${a}}" ]]',
      '[ DEBUG ]',
      ': "${VERBOSE:=false}"\n[[ $VERBOSE ]]',
      '[ false ] || [ 0 ]',
      '[ "$a"="b" ]',
      '[[ $a==b || -f c ]]',
    ],
    good: [
      '[ -n "$name" ] && greet',
      '[[ -n $name ]]',
      '[ -z $name ]',
      '[ "$a" = "b" ] || [ "${a:+b}" ]',
      'while [ 1 ]; do :; done',
      'while [ TRUE ]; do :; done',
      '[ -n "@PREFIX@" ]',
      'add() { local value=$2; [ -n "$value" ] && echo "$1=$value"; }\nadd --tls false; add --port 80',
      '[ $a -f b ] || [ "$a" $op b ]',
    ],
  },
};

function checkFixed({ operator }: Test, word: Word, report: Report): void {
  const text = fixedPartOf(word);
  const value = knownText(word);
  if (PLACEHOLDER.test(text) || isPattern(word) || (!operator && MEANT_TO_BE_TRUE.test(value ?? ''))) return;
  // `test -e` alone, or with an operand that the host fills in, is no slip of this kind.
  if (!operator && text.startsWith('-')) return;
  const verdict = `this test is always ${operator === '-z' ? 'false' : 'true'}`;
  if (!operator && (value === 'false' || value === '0')) {
    const shellcheck = value === 'false' ? 2158 : 2159;
    return report(word, `${verdict}; write \`false\` without brackets`, undefined, { shellcheck });
  }
  if (!operator && text.includes('=')) {
    return report(word, `${verdict}; put blanks around the operator`, undefined, { shellcheck: 2077 });
  }
  const advice = /^\w+$/.test(value ?? '') ? `did you mean \`$${value}\`?` : 'its word is never empty';
  const shellcheck = !operator && value !== undefined ? 2078 : 2157;
  report(word, `${verdict}; ${advice}`, undefined, { shellcheck });
}

/** Whether a word is never empty, and is `false` or the like at times. */
function isSwitchInWords(tree: Tree, { parts }: Word): boolean {
  const [use, other] = withoutDoubleQuotes(parts);
  if (use?.type !== 'Parameter' || other || use.operator || use.prefix) return false;
  const { definitions, texts, mayBeEmpty } = tree.stateAt(use).variable(use.name);
  // A loop may be left with `break`, and what a host gives may be overridden.
  if ([...tree.ancestorsOf(use)].some(({ type }) => type === 'While')) return false;
  // A function that is given `false` among other values takes it as data, so the definition must spell it out.
  return (
    !mayBeEmpty &&
    texts.includes('false') &&
    definitions.some(({ node }) => node && tree.sourceOf(node).includes('false'))
  );
}

/** The text of a word without its expansions and holes. */
function fixedPartOf({ parts }: Word): string {
  return removeQuotes(parts, () => '').replaceAll(HOLE, '');
}

/** A workflow's `${{ … }}` without quotes. Other hosts fill in values that may bring quotes of their own. */
function isBareExpression(tree: Tree, { parts }: Word): boolean {
  return tree.snippet.origin?.host === 'github-actions' && parts.length === 1 && parts[0]?.type === 'Literal';
}

/** Whether the word is only unquoted expansions, of which one may be empty. */
function mayVanish({ parts }: Word): boolean {
  return parts.every((part) => {
    if (part.type !== 'Parameter') return part.type === 'CommandSubstitution';
    const hasDefault = (part.operator === ':-' || part.operator === ':=') && part.operands?.[0]?.parts.length;
    return part.prefix !== '#' && !/^[#?$]$/.test(part.name) && !hasDefault && part.operator !== ':?';
  });
}
