// Finds the arguments that a shell reads again as a script.
import { fixedText, type SimpleCommand, type Word } from '@quahog/lexer';
import { argumentsOf, EXPANSION, outlineOf } from './arguments.js';
import { shellScripts, type NestedScript } from './shells.js';
import { HOLE, type Template } from './template.js';

const PREFIXES = new Set<string | undefined>(['builtin', 'command', '-p', '--']);

/** The scripts in a command whose values must be quoted for a second shell. */
export function nestedScripts(command: SimpleCommand, template: Template): NestedScript[] {
  const args = argumentsOf(command, template);
  const name = args.find(({ text }) => !PREFIXES.has(text));
  if (name?.text === 'echo' || name?.text === 'printf') return [];
  if (name?.text !== 'eval' && name?.text !== 'trap') {
    return shellScripts(args).filter((script) => !isMeantAsCode(script, template));
  }

  const operands = command.words.filter((word) => word.start > name.word.start && fixedText(word.parts) !== '--');
  const script = { reader: name.text, words: name.text === 'eval' ? operands : operands.slice(0, 1) };
  // `eval` joins the items of an array into one script.
  const isJoined = name.text === 'eval' && operands.some(({ start }) => Array.isArray(template.values.get(start)));
  return !isJoined && isMeantAsCode(script, template) ? [] : [script];
}

/** The text that the inner shell reads, with a mark for each value and each expansion of the outer shell. */
export function sourceOf({ words, option = '' }: NestedScript): string {
  return words.map(outlineOf).join(' ').slice(option.length);
}

/** Whether the whole script is one value, or the output of one command as in `eval "$(ssh-agent -a …)"`. */
function isMeantAsCode(script: NestedScript, template: Template): boolean {
  const source = sourceOf(script);
  return source === HOLE || (source === EXPANSION && isOutputOfTool(script.words[0] as Word, template));
}

/** A value is only an argument of the tool. But `echo` and `printf` would put it into the script. */
function isOutputOfTool({ parts, start, end }: Word, { source }: Template): boolean {
  const unquoted = parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]));
  const isOutput = unquoted.some(({ type }) => type === 'CommandSubstitution');
  return isOutput && !/\b(?:echo|printf)\b/.test(source.slice(start, end));
}
