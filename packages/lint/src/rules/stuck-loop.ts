import type { Node, Word } from '@quahog/lexer';
import { countOf, HOLE } from '@quahog/semantic';
import type { Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';
import { programCalls, type ProgramCall } from '../queries/program-calls.js';
import { listSignOf } from '../queries/splitting.js';
import { textWithHoles } from '../queries/words.js';

export const stuckLoop: Rule = {
  summary: 'A loop that runs once where a list was meant, or a counter that never changes.',
  reason:
    'Quotes make one item of a whole list. `n=$((n++))` assigns the old value again, and `i+1` in the head of a loop ' +
    'assigns nothing. `ssh` and `ffmpeg` read all their input, and so take the lines that `while read` was to get.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const { words: [only, other] = [] } of tree.all('For')) {
      if (!only || other || !isQuotedList(only)) continue;
      report(only, 'the quotes make this one item, so the loop runs once; remove them, or use `"${list[@]}"`');
    }
    for (const { update } of tree.all('ArithmeticFor')) {
      if (/^\s*\w+\s*[-+*]\s*\w+\s*$/.test(knownText(update) ?? ''))
        report(update, 'this assigns nothing, so the loop never ends; write `+=` or `-=`');
    }
    for (const { name, value } of tree.all('Assignment')) {
      const [part] = value.parts;
      const text = part?.type === 'ArithmeticExpansion' ? knownText(part.expression)?.trim() : undefined;
      if (text === `${name}++` || text === `${name}--`)
        report(value, `this assigns the old value again; write \`$((${name} ${text.at(-1)} 1))\``);
    }
    for (const call of programCalls(tree, 'ssh', 'ffmpeg')) {
      if (!takesLoopInput(tree, call)) continue;
      report(
        call.nameWord,
        `\`${call.program}\` reads the rest of the loop's input, so the loop runs once; add \`</dev/null\``,
      );
    }
  },
  examples: {
    bad: [
      'for file in "$(ls)"; do wc "$file"; done',
      'for item in "${list[*]}"; do echo "$item"; done',
      'for ((i = 0; i < 9; i + 3)); do :; done',
      'tries=$((tries++))',
      'while read -r host; do ssh "$host" uptime; done <hosts',
    ],
    good: [
      'for file in *; do wc "$file"; done',
      'for top in "$(pwd)"; do :; done',
      'for ((i = 0; i < 9; i += 3)); do tries=$((++tries)); done',
      'while read -r host; do ssh -n "$host" uptime; echo a | ssh "$host" cat; done <hosts',
    ],
  },
};

function isQuotedList({ parts: [quotes, other] }: Word): boolean {
  const part = !other && quotes?.type === 'DoubleQuoted' && quotes.parts.length === 1 ? quotes.parts[0] : undefined;
  if (part?.type === 'Parameter') return listSignOf(part) === '*';
  const [command] = part?.type === 'CommandSubstitution' ? part.body : [];
  return command?.type === 'SimpleCommand' && /^(?:ls|find|seq|cat)$/.test(programOf(command) ?? '');
}

function takesLoopInput(tree: Tree, { node, args, wrappers }: ProgramCall): boolean {
  const mayIgnoreInput = (word: Word) =>
    /^-(?:\w*[nfGOV]\w*|nostdin)$/.test(textWithHoles(word)) ||
    (countOf(word) === 'any' && word !== args.at(-1) && textWithHoles(word) === HOLE);
  if (wrappers.length > 0 || args.some(mayIgnoreInput)) return false;
  let inner: Node = node;
  for (const outer of tree.ancestorsOf(node)) {
    const hasOwnInput = 'redirects' in inner && inner.redirects.some(({ operator }) => operator.startsWith('<'));
    if (hasOwnInput || outer.type === 'Background' || outer.type === 'FunctionDefinition') return false;
    if (outer.type === 'Pipeline' && outer.commands[0] !== inner) return false;
    if (outer.type === 'While') {
      const [read] = outer.condition;
      return (
        read?.type === 'SimpleCommand' &&
        programOf(read) === 'read' &&
        read.redirects.length === 0 &&
        !read.words.some((word) => /^-\w*[up]/.test(textWithHoles(word)))
      );
    }
    inner = outer;
  }
  return false;
}
