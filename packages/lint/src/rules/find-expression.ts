import type { Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { programCalls, type ProgramCall } from '../queries/program-calls.js';
import { textWithHoles } from '../queries/words.js';

const RUNS_COMMAND = /^-(?:exec|ok)(?:dir)?$/;
const ACTION = /^-(?:(?:exec|ok)(?:dir)?|delete|print[0f]?|ls)$/;

export const findExpression: Rule = {
  summary: 'An expression of `find` that does not do what it seems to, such as `-name a -o -name b -delete`.',
  reason:
    '`-o` binds less tightly than the words around it, so an action after it applies to the last alternative alone. ' +
    'Put the alternatives in `\\( … \\)`. `-exec` must end in `\\;` or `{} +`. `-name` sees no folders, so it never ' +
    'matches a `/`. `find` works from left to right, so `-delete` before a test deletes everything.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const call of programCalls(tree, 'find')) {
      const words = withoutCommands(tree, call, report);
      checkAlternatives(words, report);
      words.forEach((word, index) => {
        const [text, next] = [textWithHoles(word), words[index + 1]];
        if (/^-i?name$/.test(text) && next && /\/./.test(textWithHoles(next).replace(/\[[^\]]*\]/g, '_'))) {
          report(next, `\`${text}\` sees only the last part of a path, so this never matches; use \`-path\``);
        } else if (text === '-delete' && /^-(?:i?name|i?path|type|[acm](?:time|min))$/.test(textWithHoles(next))) {
          report(word, '`find` deletes each file before it tries the test after this; put `-delete` last');
        }
      });
    }
  },
  examples: {
    bad: [
      "find . -name '*.log' -o -name '*.tmp' -delete",
      'find . -empty -exec rmdir {}',
      'find . -exec rm {} \\; echo done',
      "find . -name 'src/*.c'",
      "find . -delete -name '*.o'",
    ],
    good: [
      "find . \\( -name '*.log' -o -name '*.tmp' \\) -delete",
      'find . -name .git -prune -o -type f -print; find . -name a -o -name b',
      'find . -name a -print -o -name b -exec test -f {} -o -d {} \\; -print',
      'find . "${skipped[@]}" -o -type f -print',
      'find . -name .git -o -print; find . -exec ls {} $end',
    ],
  },
};

/** The words of the expression, without those of the commands that it runs. */
function withoutCommands(tree: Tree, { node, args }: ProgramCall, report: Report): Word[] {
  const own: Word[] = [];
  let running: Word | undefined;
  for (const [index, word] of args.entries()) {
    const text = textWithHoles(word);
    if (!running) {
      own.push(word);
      if (RUNS_COMMAND.test(text)) running = word;
    } else if (text === ';' || (text === '+' && textWithHoles(args[index - 1]).includes('{}'))) {
      running = undefined;
      const next = args[index + 1];
      if (next && /^[a-z]/.test(textWithHoles(next)))
        report(next, 'that `\\;` ends only `-exec`, so `find` gets this too, and fails; put `;` before it');
    }
  }
  const mayBeEnded =
    textWithHoles(args.at(-1)) === HOLE || (tree.host === 'package-json' && node.end === tree.text.length);
  if (running && !mayBeEnded)
    report(running, 'nothing ends this command, so `find` fails; end it with `\\;` or `{} +`');
  return own;
}

/** An expansion that is not the value of a test may bring `-prune`. */
function mayEndInAction(alternative: readonly Word[]): boolean {
  return textWithHoles(alternative.at(-1)) === HOLE && !textWithHoles(alternative.at(-2)).startsWith('-');
}

function checkAlternatives(words: readonly Word[], report: Report): void {
  const alternatives: Word[][] = [[]];
  let depth = 0;
  for (const word of words) {
    const text = textWithHoles(word);
    if (text === '(') depth++;
    if (text === ')') depth--;
    if (depth === 0 && /^-or?$/.test(text)) alternatives.push([]);
    else alternatives.at(-1)?.push(word);
  }
  const [first, ...rest] = alternatives.pop() ?? [];
  const action = rest.find((word) => ACTION.test(textWithHoles(word)));
  const hasOwnAction = (word: Word) => ACTION.test(textWithHoles(word)) || textWithHoles(word) === '-prune';
  // `-name .git -o -print` leaves some files out on purpose.
  if (
    !first ||
    !action ||
    ACTION.test(textWithHoles(first)) ||
    alternatives.length === 0 ||
    alternatives.flat().some(hasOwnAction) ||
    alternatives.some(mayEndInAction)
  )
    return;
  report(action, 'this applies only to the alternative after the last `-o`; put all of them in `\\( … \\)`');
}
