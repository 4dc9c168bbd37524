import { bareText, type Node, type Span } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { lineAt, startsLine, writtenAt } from './layout.js';
import { runawayQuotes } from './runaway-quotes.js';
import { textWithHoles } from './words.js';

export interface Cause extends Span {
  message: string;
}

/** What most likely led to a script's syntax errors, where the text shows more than the parser can tell from the first. */
export function causeOf(tree: Tree, fault: Span): Cause | undefined {
  const last = tree.script.errors.at(-1) ?? fault;
  return (
    apostrophe(tree) ??
    unclosedQuote(tree, last) ??
    cutByYaml(tree) ??
    keywordAsArgument(tree) ??
    unclosedBlock(tree, fault)
  );
}

/** In `'Use it if you've …'`, the string ends in the middle of a word. */
function apostrophe(tree: Tree): Cause | undefined {
  const quote = tree
    .all('SingleQuoted')
    .find(({ end }) => /^[a-z]'(?:t|s|ve|re|ll) /.test(tree.text.slice(end - 2, end + 3)));
  if (!quote) return undefined;
  return { start: quote.end - 1, end: quote.end, message: "this apostrophe ends the string; write `'\\''`" };
}

function unclosedQuote(tree: Tree, lastFault: Span): Cause | undefined {
  // A string that is closed for a variable, as in `'…'$name'…'`, opens again in the same word.
  const quote = runawayQuotes(tree).find(
    ({ end }) => !/^\$[\w{}]+["']/.test(tree.text.slice(end, end + 80)) || tree.text[end - 1] === '"',
  );
  if (!quote || quote.start > lastFault.start || !tree.script.errors.some(({ code }) => code === 'unterminated-quote'))
    return undefined;
  return {
    start: quote.start,
    end: quote.start + 1,
    message: 'this quote seems to be left open, so each later quote is paired wrongly',
  };
}

/** In a plain YAML value, ` #` starts a comment even inside the shell's quotes. */
function cutByYaml(tree: Tree): Cause | undefined {
  const { end } = tree.locate(tree.script);
  const fault = tree.script.errors.find(({ code }) => code === 'unterminated-quote');
  if (!fault || !/^ +#.*["']/.test(tree.file.slice(end, end + 500))) return undefined;
  return {
    ...fault,
    message: `${fault.message}, because YAML takes \` #\` for a comment; write the command in a \`|\` block`,
  };
}

function keywordAsArgument(tree: Tree): Cause | undefined {
  for (const { words } of tree.all('SimpleCommand')) {
    const word = words.find((each, index) => {
      const keyword = index > 0 && bareText(each);
      if (!keyword || !/^(?:then|do|done|fi|esac)$/.test(keyword)) return false;
      const before = words[index - 1];
      const isMissed = tree.script.errors.some(({ message }) => message.includes(`has no \`${keyword}\``));
      return (
        isMissed &&
        (keyword === 'fi' ||
          /\]$/.test(textWithHoles(before)) ||
          writtenAt(tree, { start: (before?.end ?? 1) - 1, end: each.end }).includes('\n'))
      );
    });
    if (word)
      return {
        start: word.start,
        end: word.end,
        message: `this \`${bareText(word)}\` is only an argument; put \`;\` or a new line before it`,
      };
  }
  return undefined;
}

const BLOCKS = [
  ['If', 'fi'],
  ['For', 'done'],
  ['While', 'done'],
  ['Until', 'done'],
  ['Case', 'esac'],
] as const;

/** A block that has no end of its own takes that of the block around it, which is indented less. */
function unclosedBlock(tree: Tree, fault: Span): Cause | undefined {
  // With more errors, something else has swallowed the end.
  if (tree.script.errors.length > 1) return undefined;
  const opener = tree.sourceOf(fault);
  const [, closer] = BLOCKS.find(([type]) => type.toLowerCase() === opener) ?? [];
  const indentAt = (offset: number) => lineAt(tree, offset)?.indent ?? 0;
  const [thief] = BLOCKS.flatMap(([type, end]): readonly Node[] => (end === closer ? tree.all(type) : []))
    .filter(
      (block) =>
        block.start > fault.start && startsLine(tree, block) && indentAt(block.end - 1) < indentAt(block.start),
    )
    .sort((a, b) => a.end - b.end);
  if (!thief) return undefined;
  const keyword = thief.type.toLowerCase();
  return {
    start: thief.start,
    end: thief.start + keyword.length,
    message: `by its indentation, this \`${keyword}\` has no \`${closer}\``,
  };
}
